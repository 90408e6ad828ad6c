/**
 * The series family: the deflection as a sum of sines, after B. F. Ruffner, <i>The Use of Fourier
 * Series in the Solution of Beam Problems</i> (1944). Its methods share the statics of the simple
 * span, and differ in how they find the coefficients.
 */
@NullMarked
package org.beamcheck.method.series;

import org.jspecify.annotations.NullMarked;
