/**
 * Reading and writing users' files: decoding, JSON and YAML with the place of every value, limits,
 * the one exception that says what is wrong with them, and the words to say it in.
 */
@NullMarked
package org.beamcheck.input;

import org.jspecify.annotations.NullMarked;
