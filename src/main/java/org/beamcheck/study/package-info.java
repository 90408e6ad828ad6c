/**
 * Beams with symbols in them. A {@link org.beamcheck.study.Study} holds parameters, definitions and
 * beam templates; a {@link org.beamcheck.study.Sample} gives them values; and a {@link
 * org.beamcheck.study.Claim}, of which a formula is the simplest kind, is tried on seeded samples.
 */
@NullMarked
package org.beamcheck.study;

import org.jspecify.annotations.NullMarked;
