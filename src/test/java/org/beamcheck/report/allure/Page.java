package org.beamcheck.report.allure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A written index.html, with the data files that are packed in it. */
public final class Page {
  private static final Pattern FILE = Pattern.compile("(?m)^d\\('([^']+)','([^']*)'\\);$");

  private final Map<String, String> files = new TreeMap<>();
  private final String text;

  public Page(Path folder) throws IOException {
    text = Files.readString(folder.resolve("index.html"));
    FILE.matcher(text)
        .results()
        .forEach(
            file ->
                files.put(
                    file.group(1),
                    new String(Base64.getDecoder().decode(file.group(2)), StandardCharsets.UTF_8)));
  }

  public String text() {
    return text;
  }

  public JsonNode json(String name) {
    try {
      return new ObjectMapper().readTree(files.get(name));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public List<String> attachments() {
    return names("data/attachments/").map(files::get).toList();
  }

  public JsonNode result(String name) {
    return names("data/test-cases/")
        .map(this::json)
        .filter(result -> result.path("name").asText().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Stream<String> names(String prefix) {
    return files.keySet().stream().filter(name -> name.startsWith(prefix));
  }
}
