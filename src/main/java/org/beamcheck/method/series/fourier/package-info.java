/** The sine series of a prismatic beam, with coefficients from the work done by its loads. */
@NullMarked
package org.beamcheck.method.series.fourier;

import org.jspecify.annotations.NullMarked;
