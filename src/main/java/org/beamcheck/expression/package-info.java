/**
 * The one expression language of features, beam files and audits, with its units.
 *
 * <p>Expressions compute in fractions and can run no code. A function that forces rounding leaves
 * an error bound on its result, so that "equal" always has a stated meaning. The parser is our own
 * because units may stand anywhere, as in {@code deflection(3 ft)}.
 */
@NullMarked
package org.beamcheck.expression;

import org.jspecify.annotations.NullMarked;
