/** The displacement family: methods whose unknowns are the movements of nodes. */
@NullMarked
package org.beamcheck.method.displacement;

import org.jspecify.annotations.NullMarked;
