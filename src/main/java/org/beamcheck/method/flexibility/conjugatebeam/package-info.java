/**
 * The conjugate beam method: slope and deflection are the shear and moment of an imaginary beam
 * that carries M/EI as its load.
 */
@NullMarked
package org.beamcheck.method.flexibility.conjugatebeam;

import org.jspecify.annotations.NullMarked;
