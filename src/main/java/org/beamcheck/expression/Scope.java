package org.beamcheck.expression;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the names in an expression mean, beyond the built-in functions. */
public interface Scope {
  Scope EMPTY = of(Map.of());

  /** A scope of plain variables. */
  static Scope of(Map<String, Measure> variables) {
    return new Variables(variables);
  }

  Optional<Measure> variable(String name);

  /** The value of a function that this scope defines; empty if it has none of that name. */
  Optional<Measure> call(String name, List<Measure> arguments);

  /** This scope with one variable set, and whatever depends on that variable following suit. */
  Scope with(String name, Measure value);

  /** The known names, from which to suggest one. */
  Collection<String> names();
}
