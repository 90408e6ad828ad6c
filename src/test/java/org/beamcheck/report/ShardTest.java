package org.beamcheck.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest {
  @Test
  void everyPositionFallsInExactlyOneShard() {
    List<Shard> shards = Stream.of("1/3", "2/3", " 3/3 ").map(Shard::parse).toList();
    for (int position = 0; position < 10; position++) {
      int at = position;
      assertThat(shards).filteredOn(shard -> shard.takes(at)).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/2", "3/2", "1/0", "1", "-1/2", "a/b", "1/99999999999"})
  void anythingElseIsRefused(String text) {
    assertThatThrownBy(() -> Shard.parse(text))
        .hasMessageContaining("I/N")
        .hasMessageContaining(text);
  }
}
