/** The moment-area method: the elastic curve from the angles and distances between its tangents. */
@NullMarked
package org.beamcheck.method.flexibility.momentarea;

import org.jspecify.annotations.NullMarked;
