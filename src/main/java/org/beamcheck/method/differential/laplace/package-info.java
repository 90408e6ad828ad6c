/**
 * The Laplace transform method (Koerner, chapters IV and V).
 *
 * <p>The load function, reactions included, is transformed to f(s). The beam equation becomes
 * algebra in s, the subsidiary equation, and its inverse transform is the elastic curve. Couples
 * are clockwise in this package, as they are in the thesis.
 */
@NullMarked
package org.beamcheck.method.differential.laplace;

import org.jspecify.annotations.NullMarked;
