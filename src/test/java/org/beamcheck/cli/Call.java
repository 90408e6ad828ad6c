package org.beamcheck.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What came of one command. */
public record Call(int status, String out, String err) {
  public static Call of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Call(status, out.toString(), err.toString());
  }

  /** A command that writes a report, without its page, and prints the summary as JSON. */
  public static Call reporting(Path folder, String command, Object... arguments) {
    Stream<Object> common = Stream.of(command, "--json", "--no-report", "--out", folder);
    return of(Stream.concat(common, Stream.of(arguments)).toArray());
  }

  public JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
