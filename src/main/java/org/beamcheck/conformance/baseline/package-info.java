/** What a solver did before, so that a later check fails only on what has got worse. */
@NullMarked
package org.beamcheck.conformance.baseline;

import org.jspecify.annotations.NullMarked;
