package org.beamcheck.report.allure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Looks into the jar that the build has just made. */
class PackagedJarIT {
  @Test
  void theJarHoldsAllureWithoutItsAnalytics() throws IOException {
    try (ZipFile jar = new ZipFile("target/beamcheck.jar")) {
      List<String> names = jar.stream().map(ZipEntry::getName).toList();
      assertThat(names).contains("app.js", "org/beamcheck/report/allure/index.html.ftl");
      assertThat(names)
          .filteredOn(name -> name.matches("(io/qameta/allure/ga|org/apache/http|tpl)/.+"))
          .isEmpty();
    }
  }
}
