package org.beamcheck.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * One object in the {@code findings} of summary.json.
 *
 * @param order its position in the whole run; findings of equal order keep the order given
 * @param group empty, or a key under which the findings of several shards are one finding
 * @param tallies the fields of a group's finding that add up over shards: numbers, or lists
 */
public record Finding(long order, JsonNode json, String group, List<String> tallies) {
  public Finding {
    json = json.deepCopy();
    tallies = List.copyOf(tallies);
  }

  public static Finding of(long order, JsonNode json) {
    return new Finding(order, json, "", List.of());
  }

  /**
   * A finding that stands for many cases, with the order of the first. Merging keeps the earliest
   * of each group and combines the tallies by {@link Field.Rule#SUM}.
   */
  public static Finding ofGroup(String group, long order, JsonNode json, String... tallies) {
    return new Finding(order, json, group, List.of(tallies));
  }
}
