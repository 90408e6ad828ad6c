/**
 * Makes a failing beam small and round. It knows nothing of solvers: the caller says which beams
 * still show the fault.
 */
@NullMarked
package org.beamcheck.conformance.shrink;

import org.jspecify.annotations.NullMarked;
