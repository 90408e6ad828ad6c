/** The method of least work: the redundants are those that make the strain energy least. */
@NullMarked
package org.beamcheck.method.flexibility.leastwork;

import org.jspecify.annotations.NullMarked;
