/**
 * A beam on a uniform elastic foundation, by its closed-form solutions (Chyu, chapter 4).
 *
 * <p>The beam is taken as part of an infinite one, whose response to each load is known (4.1). Each
 * reaction is an unknown load on that beam. A damped wave from each end, which is the solution for
 * a semi-infinite beam (4.2), then frees the ends of shear and moment.
 */
@NullMarked
package org.beamcheck.method.differential.winkler;

import org.jspecify.annotations.NullMarked;
