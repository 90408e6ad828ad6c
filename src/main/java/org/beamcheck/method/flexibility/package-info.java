/**
 * The flexibility family: methods that take forces as the unknowns and find them from the
 * compatibility of displacements.
 *
 * <p>Each method has a package of its own. They share {@link
 * org.beamcheck.method.flexibility.statics}, so together they count as one witness.
 */
@NullMarked
package org.beamcheck.method.flexibility;

import org.jspecify.annotations.NullMarked;
