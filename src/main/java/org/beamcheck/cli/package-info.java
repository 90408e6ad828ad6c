/**
 * The command line. Each command reads its options, calls one thing and prints the result; it exits
 * with 0 if all held, 1 if something was found wrong, and 2 if the input or the call was bad.
 */
@NullMarked
package org.beamcheck.cli;

import org.jspecify.annotations.NullMarked;
