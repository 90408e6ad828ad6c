/**
 * The audit of printed formulas. Each is compared with the referee at seeded rational parameters;
 * one that fails is then probed for a small counterexample and for the way in which it is wrong.
 */
@NullMarked
package org.beamcheck.audit.formula;

import org.jspecify.annotations.NullMarked;
