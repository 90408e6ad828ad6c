package org.beamcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class HelpTest {
  @Test
  void everyCommandShowsAnExampleOfItself() {
    for (Class<?> type : Main.class.getAnnotation(CommandLine.Command.class).subcommands()) {
      String name = type.getAnnotation(CommandLine.Command.class).name();
      Call call = Call.of(name, "--help");
      assertThat(call.status()).isZero();
      assertThat(call.out().substring(call.out().indexOf("Example"))).contains("beamcheck " + name);
    }
  }

  @Test
  void noCommandOrAnUnknownOneIsABadCall() {
    assertThat(Call.of().status()).isEqualTo(2);
    assertThat(Call.of("sovle").status()).isEqualTo(2);
  }

  @Test
  void everyStepHasAnExample() throws IOException {
    assertThat(Call.of("steps", "--json").json())
        .isNotEmpty()
        .allMatch(form -> !form.get("example").asText().isEmpty());
  }
}
