package org.beamcheck.report.allure;

import io.qameta.allure.entity.Statistic;
import io.qameta.allure.entity.Time;
import io.qameta.allure.history.HistoryData;
import io.qameta.allure.history.HistoryItem;
import io.qameta.allure.history.HistoryTrendItem;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.beamcheck.report.Report;
import org.beamcheck.report.Status;

/**
 * The earlier runs of one command, newest first.
 *
 * @param times when each ran, in milliseconds since 1970
 * @param outcomes for each entry's id, one letter a run: the first of its status, or a dash
 */
public record History(List<Long> times, Map<String, String> outcomes) {
  public static final History NONE = new History(List.of(), Map.of());

  /** With the run in hand, this makes the twenty that Allure's trend shows. */
  static final int MOST_RUNS = 19;

  private static final String ABSENT = "-";

  public History {
    times = List.copyOf(times);
    outcomes = Collections.unmodifiableMap(new TreeMap<>(outcomes));
  }

  /** This history with one more run, and without what has grown too old. */
  public History with(Report report, Instant time) {
    List<Long> newTimes =
        Stream.concat(Stream.of(time.toEpochMilli()), times.stream()).limit(MOST_RUNS).toList();
    Map<String, String> latest = new HashMap<>();
    List<String> ids = Results.ids(report.entries());
    for (int i = 0; i < ids.size(); i++) {
      latest.put(ids.get(i), report.entries().get(i).status().word().substring(0, 1));
    }
    outcomes.keySet().forEach(id -> latest.putIfAbsent(id, ABSENT));
    latest.replaceAll(
        (id, letter) -> {
          String letters = letter + outcomes.getOrDefault(id, "");
          return letters.substring(0, Math.min(letters.length(), newTimes.size()));
        });
    latest.values().removeIf(letters -> letters.replace(ABSENT, "").isEmpty());
    return new History(newTimes, latest);
  }

  HistoryData of(String id) {
    Statistic statistic = new Statistic();
    List<HistoryItem> items = new ArrayList<>();
    for (int run = 0; run < times.size(); run++) {
      Time time = new Time().setStart(times.get(run));
      status(outcomes.getOrDefault(id, ""), run)
          .map(Results::status)
          .ifPresent(status -> items.add(new HistoryItem().setStatus(status).setTime(time)));
    }
    items.forEach(item -> statistic.update(item.getStatus()));
    return new HistoryData().setStatistic(statistic).setItems(items);
  }

  List<HistoryTrendItem> trend() {
    List<HistoryTrendItem> trend = new ArrayList<>();
    for (int run = 0; run < times.size(); run++) {
      Statistic statistic = new Statistic();
      for (String letters : outcomes.values()) {
        status(letters, run).map(Results::status).ifPresent(statistic::update);
      }
      trend.add(new HistoryTrendItem().setStatistic(statistic));
    }
    return trend;
  }

  private static Optional<Status> status(String letters, int run) {
    return Stream.of(Status.values())
        .filter(status -> run < letters.length() && status.word().charAt(0) == letters.charAt(run))
        .findFirst();
  }
}
