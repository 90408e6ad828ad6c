/**
 * A mass that strikes a cushion with cubic elasticity, from Koerner's Chapter VIII.
 *
 * <p>The travel obeys X'' + ω0²X + αX³ = 0, from X = 0 at the speed A0. Koerner's perturbation
 * series, the exact solution in elliptic functions and numerical integration each solve that. They
 * share only the impact's description. This is not a beam, so none is a {@code Solver}.
 */
@NullMarked
package org.beamcheck.method.cushioning;

import org.jspecify.annotations.NullMarked;
