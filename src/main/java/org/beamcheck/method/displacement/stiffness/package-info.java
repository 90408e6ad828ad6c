/**
 * The direct stiffness method.
 *
 * <p>A {@code Mesh} has nodes only where the structure changes; loads stay inside elements, which
 * {@code Loading} cuts into smooth {@code Piece}s. Each {@code Element} gives a stiffness matrix
 * and consistent loads, {@code Assembly} adds them into K U = F, and {@code NodalSolution} recovers
 * the curves. All of it runs in {@code Wide} numbers, and is repeated with more digits whenever
 * {@code RoundingError} finds that too few survived.
 *
 * <p>{@code ContinuousBeam} is the same method in plain doubles, for the common beams whose K is
 * always well conditioned.
 */
@NullMarked
package org.beamcheck.method.displacement.stiffness;

import org.jspecify.annotations.NullMarked;
