package org.beamcheck.conformance.subject;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Threads that wait on a solver. One that is given up on does not keep the JVM alive. */
public final class Workers {
  private Workers() {}

  public static ExecutorService named(String name) {
    return Executors.newSingleThreadExecutor(
        task -> {
          Thread thread = new Thread(task, name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
