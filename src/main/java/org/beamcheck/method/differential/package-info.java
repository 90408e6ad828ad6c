/**
 * The differential family: methods that solve the beam's differential equation.
 *
 * <p>Each method has its own package and its own mechanics. This package holds the arithmetic that
 * they share, and none of it knows what a beam is.
 */
@NullMarked
package org.beamcheck.method.differential;

import org.jspecify.annotations.NullMarked;
