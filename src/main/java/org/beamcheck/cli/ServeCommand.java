package org.beamcheck.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.beamcheck.conformance.protocol.Server;
import org.beamcheck.input.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Answer the solver protocol on standard input and output.",
    footer = "  beamcheck serve --solver macaulay < requests.jsonl > replies.jsonl")
final class ServeCommand implements Callable<Integer> {
  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "The built-in solver that answers (default: the referee).")
  private Optional<String> solver = Optional.empty();

  @Override
  public Integer call() {
    Server server = solver.map(SolverNames::find).map(Server::of).orElseGet(Server::ofReferee);
    try {
      // System.out would hide the error of a client that has gone away.
      server.serve(System.in, new FileOutputStream(FileDescriptor.out));
      return ExitStatus.HELD;
    } catch (IOException failure) {
      throw BadInputException.of("standard input or output", failure);
    }
  }
}
