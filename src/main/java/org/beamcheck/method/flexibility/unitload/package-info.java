/** The dummy unit load method: a displacement is the virtual work of a unit load placed there. */
@NullMarked
package org.beamcheck.method.flexibility.unitload;

import org.jspecify.annotations.NullMarked;
