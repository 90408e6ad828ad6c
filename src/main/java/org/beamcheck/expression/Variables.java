package org.beamcheck.expression;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** A scope of plain variables, with no functions. */
record Variables(Map<String, Measure> values) implements Scope {
  @Override
  public Optional<Measure> variable(String name) {
    return Optional.ofNullable(values.get(name));
  }

  @Override
  public Optional<Measure> call(String name, List<Measure> arguments) {
    return Optional.empty();
  }

  @Override
  public Scope with(String name, Measure value) {
    Map<String, Measure> changed = new HashMap<>(values);
    changed.put(name, value);
    return new Variables(changed);
  }

  @Override
  public Collection<String> names() {
    return new TreeSet<>(values.keySet());
  }
}
