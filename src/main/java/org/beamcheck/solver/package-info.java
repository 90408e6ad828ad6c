/**
 * What a beam solver implements, and what it returns. Public API.
 *
 * <p>Reactions and deflection are positive upward; reaction moments and slope are positive
 * anticlockwise. Bending moment is positive sagging, so EI y'' = M, and shear is dM/dx. Results are
 * in the units of the beam.
 */
@NullMarked
package org.beamcheck.solver;

import org.jspecify.annotations.NullMarked;
