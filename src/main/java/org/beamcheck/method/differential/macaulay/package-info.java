/**
 * Discontinuity functions (Hibbeler 12.3): one expression in Macaulay brackets for the load on the
 * whole beam, integrated four times with only two constants.
 */
@NullMarked
package org.beamcheck.method.differential.macaulay;

import org.jspecify.annotations.NullMarked;
