/** The three-moment equation: a continuous beam as simple spans joined by their end moments. */
@NullMarked
package org.beamcheck.method.flexibility.threemoment;

import org.jspecify.annotations.NullMarked;
