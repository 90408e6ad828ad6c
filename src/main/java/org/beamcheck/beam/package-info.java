/**
 * The beam model: immutable, exact and valid by construction. Public API.
 *
 * <p>x runs from the left end. Forces, distributed loads, deflection and settlement are positive
 * upward; couples, slopes and imposed rotations are positive anticlockwise. Values are plain
 * numbers in any one consistent system of units.
 */
@NullMarked
package org.beamcheck.beam;

import org.jspecify.annotations.NullMarked;
