package org.beamcheck.conformance.protocol;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.beamcheck.conformance.subject.Misbehaviour;
import org.beamcheck.conformance.subject.Wording;
import org.beamcheck.conformance.subject.Workers;

/** One life of an adapter. Writing and reading both happen on a thread that can be given up on. */
final class AdapterProcess {
  private static final int GRACE_MILLIS = 1000;
  private static final int POLL_MILLIS = 200;
  private static final int EXCERPT = 80;

  private final Process process;
  private final LineReader lines;
  private final LogTail log;
  private final ExecutorService pipe = Workers.named("adapter pipe");

  AdapterProcess(List<String> command) throws IOException, InterruptedException {
    process = ProcessTree.start(command);
    lines = new LineReader(process.getInputStream());
    log = new LogTail(process.getErrorStream());
  }

  /** Sends a line and returns the next one that comes back, of at most {@code limit} bytes. */
  String exchange(String request, int limit, Duration timeout)
      throws ProtocolException, InterruptedException {
    LineReader.Line line = await(pipe.submit(() -> sendAndRead(request, limit)), timeout);
    return switch (line.ending()) {
      case LINE_FEED -> line.text();
      case END_OF_INPUT -> throw crash();
      case LIMIT ->
          throw new ProtocolException(
              Misbehaviour.NOISE, "it printed a line of more than " + limit + " bytes");
    };
  }

  /** Ends it at once, and returns the tail of its standard error. */
  String kill() {
    ProcessTree.end(process);
    pipe.shutdownNow();
    return log.text();
  }

  /** Closes its input and gives it a moment to leave by itself. */
  void dismiss() {
    try {
      process.getOutputStream().close();
      process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (IOException alreadyGone) {
      return;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      kill();
    }
  }

  private LineReader.Line sendAndRead(String request, int limit) throws IOException {
    OutputStream out = process.getOutputStream();
    out.write((request + "\n").getBytes(StandardCharsets.UTF_8));
    out.flush();
    return lines.next(limit);
  }

  private LineReader.Line await(Future<LineReader.Line> reply, Duration timeout)
      throws ProtocolException, InterruptedException {
    long deadline = System.nanoTime() + timeout.toNanos();
    boolean dead = false;
    while (true) {
      try {
        return reply.get(dead ? GRACE_MILLIS : POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (ExecutionException brokenPipe) {
        throw crash();
      } catch (TimeoutException notYet) {
        // A child of a dead adapter may hold the pipe open, so that its end never comes.
        if (dead) {
          throw crash();
        }
        dead = !process.isAlive();
        if (!dead && System.nanoTime() - deadline > 0) {
          throw new ProtocolException(
              Misbehaviour.TIMEOUT,
              "it did not answer within " + Wording.seconds(timeout) + halfLine());
        }
      }
    }
  }

  private ProtocolException crash() throws InterruptedException {
    boolean exited = process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    String what = exited ? "it exited with status " + process.exitValue() : "it closed its pipes";
    return new ProtocolException(Misbehaviour.CRASH, what + halfLine());
  }

  private String halfLine() {
    String text = lines.pending();
    return text.isBlank() ? "" : ", leaving a line unfinished: " + Wording.excerpt(text, EXCERPT);
  }
}
