package org.beamcheck.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A value of a JSON or YAML document that remembers its place, and keeps numbers as the text that
 * was written. Asking for the wrong shape throws {@link BadInputException} with that place.
 */
public sealed interface Node {
  Place place();

  /** A string, number or boolean; a null is empty text. */
  record Scalar(Place place, String text, boolean isNumber) implements Node {}

  /** A list. */
  record Sequence(Place place, List<Node> items) implements Node {}

  /** Keys and values, in the order written. */
  record Mapping(Place place, Map<String, Node> entries) implements Node {}

  default String text() {
    throw fault("expected a single value, found " + shape());
  }

  default List<Node> items() {
    throw fault("expected a list, found " + shape());
  }

  default Map<String, Node> entries() {
    throw fault("expected keys with values, found " + shape());
  }

  /** The value of a key that may be left out, or left empty. */
  default Optional<Node> find(String key) {
    Node value = entries().get(key);
    boolean leftEmpty = value instanceof Scalar scalar && scalar.text().isEmpty();
    return leftEmpty ? Optional.empty() : Optional.ofNullable(value);
  }

  default Node get(String key) {
    Optional<Node> value = find(key);
    if (value.isEmpty()) {
      throw fault("'" + key + "' is missing");
    }
    return value.get();
  }

  /** The items under a key that may be left out. */
  default List<Node> list(String key) {
    return find(key).map(Node::items).orElse(List.of());
  }

  /** Refuses any other key, suggesting the nearest of these. */
  default void allowOnly(String... keys) {
    List<String> known = List.of(keys);
    entries()
        .forEach(
            (key, value) -> {
              if (!known.contains(key)) {
                throw new BadInputException(
                    new Place(value.place().file(), value.place().line(), place().key()).toString(),
                    Suggestions.unknown("key", key, known));
              }
            });
  }

  default BadInputException fault(String cause) {
    return new BadInputException(place().toString(), cause);
  }

  private String shape() {
    if (this instanceof Scalar scalar) {
      return scalar.text().isEmpty() ? "nothing" : BadInputException.quote(scalar.text());
    }
    return this instanceof Sequence ? "a list" : "keys with values";
  }
}
