package org.beamcheck.conformance.shrink;

import java.util.List;
import java.util.function.Supplier;
import org.beamcheck.beam.Beam;

/** A way of making beams that may be simpler than a given one, boldest first. */
interface Move {
  /** Each is built only if it is reached, and may turn out not to be a valid beam. */
  List<Supplier<Beam>> from(Beam beam);
}
