package org.beamcheck.report.allure;

import io.qameta.allure.ReportStorage;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.tree.DefaultTreeLayer;
import io.qameta.allure.tree.TestResultTree;
import io.qameta.allure.tree.TestResultTreeGroup;
import io.qameta.allure.tree.TreeLayer;
import io.qameta.allure.tree.TreeUtils;
import io.qameta.allure.tree.TreeWidgetData;
import io.qameta.allure.tree.TreeWidgetItem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.beamcheck.report.Entry;
import org.beamcheck.report.Status;

/**
 * The data of the tabs that list entries. Allure's own plugins stop at three levels and order by
 * time; these follow the whole group path, in the order of the run.
 */
final class Trees {
  private static final int MOST_WIDGET_ROWS = 12;
  private static final List<Status> WORST_FIRST =
      List.of(Status.FAILED, Status.BROKEN, Status.PASSED, Status.SKIPPED);

  private final List<Entry> entries;
  private final List<TestResult> results;

  /** The two lists run in step. */
  Trees(List<Entry> entries, List<TestResult> results) {
    this.entries = entries;
    this.results = results;
  }

  void addTo(ReportStorage storage) {
    List<Integer> all = IntStream.range(0, entries.size()).boxed().toList();
    add(storage, "suites", all, entry -> layers(entry.group()));
    List<Integer> worstFirst =
        all.stream()
            .sorted(Comparator.comparingInt(i -> WORST_FIRST.indexOf(entries.get(i).status())))
            .toList();
    add(storage, "categories", worstFirst, Trees::byCategory);
    List<Integer> errata =
        all.stream().filter(i -> entries.get(i).tags().contains(Entry.ERRATUM)).toList();
    if (!errata.isEmpty()) {
      add(storage, "errata", errata, entry -> layers(entry.group()));
    }
  }

  private void add(
      ReportStorage storage,
      String name,
      List<Integer> listed,
      Function<Entry, List<TreeLayer>> path) {
    Map<String, List<TreeLayer>> paths = new HashMap<>();
    TestResultTree tree = new TestResultTree(name, result -> paths.get(result.getUid()));
    for (int i : listed) {
      paths.put(results.get(i).getUid(), path.apply(entries.get(i)));
      tree.add(results.get(i));
    }
    storage.addDataJson("data/" + name + ".json", tree);
    List<TreeWidgetItem> rows =
        tree.getChildren().stream()
            .filter(TestResultTreeGroup.class::isInstance)
            .map(node -> row((TestResultTreeGroup) node))
            .limit(MOST_WIDGET_ROWS)
            .toList();
    storage.addDataJson(
        "widgets/" + name + ".json",
        new TreeWidgetData().setItems(rows).setTotal(tree.getChildren().size()));
  }

  private static TreeWidgetItem row(TestResultTreeGroup group) {
    return new TreeWidgetItem()
        .setUid(group.getUid())
        .setName(group.getName())
        .setStatistic(TreeUtils.calculateStatisticByLeafs(group));
  }

  private static List<TreeLayer> byCategory(Entry entry) {
    List<TreeLayer> path =
        new ArrayList<>(List.of(new DefaultTreeLayer(Results.categories(entry))));
    path.addAll(layers(entry.group().stream().limit(1).toList()));
    return path;
  }

  private static List<TreeLayer> layers(List<String> names) {
    return names.stream().<TreeLayer>map(DefaultTreeLayer::new).toList();
  }
}
