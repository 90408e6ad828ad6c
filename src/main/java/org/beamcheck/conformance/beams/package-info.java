/** Beams to try a solver on: drawn at random from a seed, or made fit for plain JSON numbers. */
@NullMarked
package org.beamcheck.conformance.beams;

import org.jspecify.annotations.NullMarked;
