package org.beamcheck.cli;

import java.util.stream.Collectors;
import org.beamcheck.acceptance.Vocabulary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "steps",
    description = "List the steps that features are written in.",
    footer = "  beamcheck steps")
final class StepsCommand implements Runnable {
  @Mixin private Console console;

  @Override
  public void run() {
    console.print(
        Vocabulary::forms,
        () -> Vocabulary.forms().stream().map(StepsCommand::text).collect(Collectors.joining()));
  }

  private static String text(Vocabulary.Form form) {
    return "%-5s %s\n".formatted(form.keyword(), form.phrase())
        + (form.example().equals(form.phrase()) ? "" : "        e.g. " + form.example() + "\n");
  }
}
