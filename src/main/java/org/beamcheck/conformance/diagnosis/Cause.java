package org.beamcheck.conformance.diagnosis;

/**
 * A mistake that would give a solver's values.
 *
 * @param key equal wherever the same mistake is found
 * @param general whether the words leave open which beams it affects
 */
record Cause(String key, String words, boolean general) {}
