/** The method of superposition: a beam as the sum of cases that a handbook tabulates. */
@NullMarked
package org.beamcheck.method.flexibility.superposition;

import org.jspecify.annotations.NullMarked;
