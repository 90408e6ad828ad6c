package org.beamcheck.report.allure;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamcheck.report.Attachment;
import org.beamcheck.report.Entry;
import org.beamcheck.report.Report;
import org.beamcheck.report.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AllurePageTest {
  private static final String MARKUP = "<img src=x>β";

  @TempDir Path folder;

  @Test
  void thePageNamesNothingOutsideItselfAndForbidsRequests() throws IOException {
    String page = write(report(entry("a", Status.PASSED)), History.NONE).text();
    assertThat(page).contains("content=\"default-src data: blob: 'unsafe-inline';");
    assertThat(
            Pattern.compile("(?:src|href)=\"([^\"]{0,5})")
                .matcher(page)
                .results()
                .map(link -> link.group(1)))
        .isNotEmpty()
        .containsOnly("data:");
    assertThat(page.contains("googletagmanager")).isFalse();
  }

  @Test
  void analyticsAreNeitherConfiguredNorAbleToPost() {
    assertThat(AllurePage.configuration("title").getExtensions())
        .noneMatch(extension -> extension.getClass().getName().contains(".ga."));
    assertThat(getClass().getClassLoader().getResource("org/apache/http/client/HttpClient.class"))
        .isNull();
  }

  @Test
  void entriesAreFiledByTheirWholePathInTheOrderOfTheRun() throws IOException {
    Report report =
        report(
            Entry.of("b", 2, "later", Status.PASSED).group("Book", "12", "12.10", "b"),
            Entry.of("a", 1, "earlier", Status.PASSED).group("Book", "12", "12.2", "a"));
    assertThat(write(report, History.NONE).json("data/suites.json").findValuesAsText("name"))
        .containsExactly("suites", "Book", "12", "12.2", "a", "earlier", "12.10", "b", "later");
  }

  @Test
  void errataAreListedThoughTheyPass() throws IOException {
    Page page =
        write(
            report(
                entry("sound", Status.PASSED),
                entry("misprint", Status.PASSED).tag(Entry.ERRATUM),
                entry("bad", Status.FAILED)),
            History.NONE);
    assertThat(page.json("data/errata.json").findValuesAsText("name"))
        .containsExactly("errata", "misprint");
    assertThat(page.json("data/categories.json").findValuesAsText("name"))
        .containsExactly("categories", "Found wrong", "bad", "Errata in print", "misprint");
  }

  @Test
  void textIsEscapedWhereTheFrontEndWouldReadItAsMarkup() throws IOException {
    Entry entry =
        entry("a", Status.FAILED)
            .message(MARKUP)
            .description(MARKUP)
            .step("Given\n" + MARKUP, Status.FAILED)
            .build();
    Report report =
        Report.of("run", MARKUP, false)
            .environment("Solver", "x://" + MARKUP)
            .stopped(MARKUP)
            .add(entry)
            .build();
    Page page = write(report, History.NONE);
    String escaped = "&lt;img src=x&gt;β";
    assertThat(page.result("a").findValuesAsText("statusMessage"))
        .containsExactly(escaped, escaped);
    assertThat(page.result("a").path("descriptionHtml").asText()).contains(escaped);
    assertThat(page.json("widgets/outcome.json").path("html").asText()).contains(escaped);
    assertThat(page.json("widgets/environment.json").at("/0/values/0").asText())
        .isEqualTo(" x://" + MARKUP);
    assertThat(page.text().contains("<title>" + escaped + "</title>")).isTrue();
  }

  @Test
  void aRepeatedIdHidesNoEntryAndARepeatedDrawingIsStoredOnce() throws IOException {
    Attachment drawing = Attachment.svg("Beam", () -> "<svg/>");
    Page page =
        write(
            report(
                Entry.of("x", 1, "one", Status.FAILED).attach(drawing),
                Entry.of("x", 2, "two", Status.PASSED).attach(drawing)),
            History.NONE);
    assertThat(page.result("one").path("status").asText()).isEqualTo("failed");
    assertThat(page.result("two").path("status").asText()).isEqualTo("passed");
    assertThat(page.attachments()).containsExactly("<svg/>");
  }

  @Test
  void historyFollowsTheIdAndMarksANewFailure() throws IOException {
    History history =
        History.NONE.with(
            report(entry("a", Status.PASSED), entry("gone", Status.PASSED)), Instant.EPOCH);
    Page page = write(report(Entry.of("a", 5, "renamed", Status.FAILED)), history);
    JsonNode result = page.result("renamed");
    assertThat(result.path("newFailed").asBoolean()).isTrue();
    assertThat(result.at("/extra/history/items/0/status").asText()).isEqualTo("passed");
    assertThat(page.json("widgets/history-trend.json").findValuesAsText("passed"))
        .containsExactly("0", "2");
  }

  @Test
  void historyForgetsWhatIsTooOld() {
    History history = History.NONE.with(report(entry("gone", Status.PASSED)), Instant.EPOCH);
    for (int run = 0; run < History.MOST_RUNS; run++) {
      history = history.with(report(entry("a", Status.BROKEN)), Instant.EPOCH);
    }
    assertThat(history.outcomes()).isEqualTo(Map.of("a", "b".repeat(History.MOST_RUNS)));
  }

  @Test
  void thePageKeepsToItsBudgetAndSaysWhatIsLeftOut() throws IOException {
    Report.Builder builder = Report.of("check", "Many cases", false);
    for (int i = 0; i < 300; i++) {
      String svg = "<svg>" + i + " ".repeat(10_000) + "</svg>";
      builder.add(
          Entry.of("id" + i, i, "case " + i, i == 299 ? Status.FAILED : Status.PASSED)
              .group("Random beams")
              .tag(Entry.ERRATUM)
              .step("Given a beam", Status.PASSED)
              .attach(Attachment.svg("Beam", () -> svg))
              .build());
    }
    Report report = builder.build();
    History history = History.NONE;
    for (int run = 0; run < History.MOST_RUNS; run++) {
      history = history.with(report, Instant.now());
    }
    long empty = write(report(), history).text().length();
    Page page = write(PageBudget.fit(report, history, 1_500_000), history);
    assertThat(page.text().length() - empty).isBetween(1_200_000L, 2_000_000L);
    assertThat(empty + PageBudget.WHOLE_PAGE * 4 / 3).isLessThan(40_000_000);
    assertThat(page.result("case 299").at("/testStage/attachments")).hasSize(1);
    assertThat(page.result("case 298").path("descriptionHtml").asText())
        .contains("Left out")
        .contains("Beam");
  }

  @Test
  void aDrawingThatFailsCostsOnlyItself() throws IOException {
    Attachment faulty =
        Attachment.svg(
            "Beam",
            () -> {
              throw new ArithmeticException("no scale");
            });
    Report report =
        PageBudget.fit(
            report(entry("a", Status.PASSED).attach(faulty)), History.NONE, PageBudget.WHOLE_PAGE);
    assertThat(write(report, History.NONE).attachments())
        .singleElement()
        .asString()
        .contains("could not be shown", "no scale");
  }

  private Page write(Report report, History history) throws IOException {
    AllurePage.write(report, history, Instant.now(), folder);
    return new Page(folder);
  }

  private static Entry.Builder entry(String name, Status status) {
    return Entry.of(name, 0, name, status);
  }

  private static Report report(Entry.Builder... entries) {
    Report.Builder builder = Report.of("run", "A run", true);
    Stream.of(entries).forEach(entry -> builder.add(entry.build()));
    return builder.build();
  }
}
