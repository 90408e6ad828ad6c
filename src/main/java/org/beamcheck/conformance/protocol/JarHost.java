package org.beamcheck.conformance.protocol;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.beamcheck.solver.Solver;

/** The program that serves a jar's solver. Its arguments are the jar and the solver's class. */
final class JarHost {
  private JarHost() {}

  public static void main(String[] arguments) throws IOException {
    // Whatever the solver prints is a log, and whatever it reads must not be our requests.
    InputStream requests = System.in;
    System.setOut(System.err);
    System.setIn(InputStream.nullInputStream());
    URL[] jar = {Path.of(arguments[0]).toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(jar, JarHost.class.getClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);
      Solver solver =
          loader.loadClass(arguments[1]).asSubclass(Solver.class).getConstructor().newInstance();
      Server.of(solver).serve(requests, new FileOutputStream(FileDescriptor.out));
    } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      System.err.println(
          arguments[1] + " must be a public Solver with a public, plain constructor: " + cause);
      System.exit(1);
    }
    System.exit(0);
  }
}
