/**
 * Lateral buckling of a strip under equal end moments, from Koerner's Chapter VI.
 *
 * <p>The twist obeys Φ'' = −M²Φ/(EI GJ), and is held at both ends. A closed form and finite
 * differences each give the moments at which that has a solution other than zero. They share only
 * the strip's description. This is not transverse bending, so neither is a {@code Solver}.
 */
@NullMarked
package org.beamcheck.method.buckling;

import org.jspecify.annotations.NullMarked;
