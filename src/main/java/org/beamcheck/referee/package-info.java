/**
 * Joins independent solvers into a reference answer, and measures any solver against it.
 *
 * <p>Nothing is averaged or outvoted. A reference value is one solver's value, given only when a
 * solver of another family agrees with it.
 */
@NullMarked
package org.beamcheck.referee;

import org.jspecify.annotations.NullMarked;
