package org.beamcheck.beam;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.beamcheck.math.PublicApi;

/** Something a beam may have that not every solver handles. Solvers state their domain in these. */
@PublicApi
public enum Trait {
  OVERHANG("a free end", Trait::hasFreeEnd),
  INTERIOR_SUPPORT("an interior support", b -> anySupport(b, s -> isInterior(b, s))),
  FIXED_SUPPORT("a fixed support", b -> anySupport(b, s -> s.type() == Support.Type.FIXED)),
  GUIDED_SUPPORT("a guided support", b -> anySupport(b, s -> s.type() == Support.Type.GUIDED)),
  SPRING("a spring", b -> anySupport(b, s -> !s.k().isZero())),
  ROTATIONAL_SPRING("a rotational spring", b -> anySupport(b, s -> !s.kr().isZero())),
  SETTLEMENT("settlement", b -> anySupport(b, s -> !s.settlement().isZero())),
  IMPOSED_ROTATION("an imposed rotation", b -> anySupport(b, s -> !s.rotation().isZero())),
  HINGE("a hinge", b -> !b.hinges().isEmpty()),
  STEPPED_EI("stepped EI", Trait::isStepped),
  TAPERED_EI("tapered EI", b -> b.sections().stream().anyMatch(Section::isTapered)),
  FOUNDATION("a foundation", b -> !b.foundations().isEmpty()),
  FORCE("a point force", b -> anyLoad(b, Load.Force.class)),
  COUPLE("a couple", b -> anyLoad(b, Load.Couple.class)),
  DISTRIBUTED_LOAD("a distributed load", b -> anyLoad(b, Load.Distributed.class)),
  POLYNOMIAL_LOAD("a polynomial load", b -> anyLoad(b, Load.Curved.class)),
  SINE_LOAD("a sine load", b -> anyLoad(b, Load.Sine.class));

  private final String phrase;

  @SuppressWarnings("ImmutableEnumChecker") // The predicates hold no state.
  private final Predicate<Beam> test;

  Trait(String phrase, Predicate<Beam> test) {
    this.phrase = phrase;
    this.test = test;
  }

  /** Every trait that the beam has. */
  public static Set<Trait> of(Beam beam) {
    Set<Trait> traits = EnumSet.allOf(Trait.class);
    traits.removeIf(trait -> !trait.isIn(beam));
    return traits;
  }

  public boolean isIn(Beam beam) {
    return test.test(beam);
  }

  /** Words that complete "the beam has ...". */
  public String phrase() {
    return phrase;
  }

  private static boolean anySupport(Beam beam, Predicate<Support> test) {
    return beam.supports().stream().anyMatch(test);
  }

  private static boolean anyLoad(Beam beam, Class<? extends Load> kind) {
    return beam.loads().stream().anyMatch(kind::isInstance);
  }

  private static boolean isInterior(Beam beam, Support support) {
    return !support.at().isZero() && !support.at().equals(beam.length());
  }

  private static boolean hasFreeEnd(Beam beam) {
    return beam.supports().stream().filter(support -> !isInterior(beam, support)).count() < 2;
  }

  private static boolean isStepped(Beam beam) {
    List<Section> sections = beam.sections();
    return IntStream.range(1, sections.size())
        .anyMatch(i -> !sections.get(i).startEi().equals(sections.get(i - 1).endEi()));
  }
}
