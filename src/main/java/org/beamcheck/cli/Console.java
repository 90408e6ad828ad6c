package org.beamcheck.cli;

import java.io.PrintWriter;
import java.util.function.Supplier;
import org.beamcheck.input.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command prints. With {@code --json}, standard output holds the JSON alone. */
final class Console {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--json", description = "Print JSON alone on standard output.")
  private boolean json;

  boolean wantsJson() {
    return json;
  }

  PrintWriter out() {
    return command.commandLine().getOut();
  }

  PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** Prints a value as JSON if that was asked for, and else the text. */
  void print(Supplier<Object> value, Supplier<String> text) {
    out().print(json ? Json.pretty(value.get()) : text.get());
  }

  /** A line for people, which goes to standard error when standard output is for JSON. */
  void say(String line) {
    (json ? err() : out()).println(line);
  }
}
