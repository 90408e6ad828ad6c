/**
 * The built-in solvers: one package per family, one per method inside it.
 *
 * <p>Families share the beam model, the result types and mechanics-free mathematics, and nothing
 * else; no solver calls another. What looks like repetition between families is what makes their
 * agreement evidence.
 */
@NullMarked
package org.beamcheck.method;

import org.jspecify.annotations.NullMarked;
