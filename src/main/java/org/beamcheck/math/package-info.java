/**
 * Mathematics with no mechanics in it, which every solver family may therefore share.
 *
 * <p>{@link org.beamcheck.math.Real}, {@link org.beamcheck.math.Rational}, {@link
 * org.beamcheck.math.Rounded} and {@link org.beamcheck.math.Polynomial} are public API, because
 * beams and solutions are made of them. The rest is internal.
 */
@NullMarked
package org.beamcheck.math;

import org.jspecify.annotations.NullMarked;
