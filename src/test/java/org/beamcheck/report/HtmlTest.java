package org.beamcheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class HtmlTest {
  private static final String MARKUP = "<script>'a' & \"b\"</script>";

  @Test
  void textStaysTextWhereverItIsPut() {
    String fragment =
        new Html()
            .heading(MARKUP)
            .paragraph(MARKUP)
            .list(List.of(MARKUP))
            .table(List.of(MARKUP), List.of(List.of(new Html.Cell(MARKUP, Html.Tone.BAD, MARKUP))))
            .textTable(List.of(), List.of(List.of(MARKUP)))
            .fragment();
    String escaped = "&lt;script&gt;&#39;a&#39; &amp; &quot;b&quot;&lt;/script&gt;";
    assertThat(fragment)
        .doesNotContain("<script")
        .contains("<td class=bad title='" + escaped + "'>");
    assertThat(fragment.split(Pattern.quote(escaped), -1)).hasSize(8);
  }

  @Test
  void charactersThatXmlForbidsAreReplaced() {
    assertThat(Html.escape("a\0b\u001b\ud800\uffff\t\n𝛽"))
        .isEqualTo("a\ufffdb\ufffd\ufffd\ufffd\t\n𝛽");
  }
}
