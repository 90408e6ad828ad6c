package org.beamcheck.method.series.harmonic;

/**
 * How an analysis is done.
 *
 * @param points the number of ordinates, at equal steps between the ends
 * @param terms how many of the fitted terms are kept
 * @param smoothed whether steps and corners are taken out of the ordinates first
 */
record Scheme(int points, int terms, boolean smoothed) {
  int intervals() {
    return points + 1;
  }
}
