/**
 * Reading and writing users' files: decoding, JSON and YAML with the place of every value, limits,
 * and the one exception that says what is wrong with them.
 */
@NullMarked
package org.beamcheck.input;

import org.jspecify.annotations.NullMarked;
