package org.beamcheck.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.beamcheck.audit.Audit;
import org.beamcheck.audit.AuditFiles;
import org.beamcheck.audit.Description;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reading, judging and diagnosing an influence table of about 10,000 and 100,000 cells. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(
    value = 5,
    jvmArgsAppend = {"-Xms512m", "-Xmx512m"})
public class AuditBenchmark {
  /** The table has this many stations, and as many load positions. */
  @Param({"100", "316"})
  public int positions;

  private Description description;
  private byte[] table;

  /** Refuses to measure an audit that fails, or that solves more than once per load position. */
  @Setup
  public void prepare() throws IOException {
    int n = positions + 1;
    Path folder = Files.createTempDirectory("beamcheck");
    description =
        new AuditFiles(folder)
            .describe(
                AuditFiles.SIMPLE_SPAN
                    + "rows: x\ncolumns: c\nvalue: deflection(x)\ngrid: {x: 1/"
                    + n
                    + ", c: 1/"
                    + n
                    + "}");
    Files.delete(description.file());
    Files.delete(folder);
    table =
        AuditFiles.table(n, (x, c) -> AuditFiles.rounded(AuditFiles.deflection(x, c), 6))
            .getBytes(StandardCharsets.UTF_8);
    Audit audit = audit();
    int solves = audit.table().orElseThrow().table().solves();
    if (!audit.passed() || solves != positions) {
      throw new IllegalStateException(audit.tally() + " after " + solves + " solves");
    }
  }

  @Benchmark
  public Audit audit() {
    return description.audit("table.csv", table);
  }
}
