package org.beamcheck.method.differential.integration;

import java.util.ArrayList;
import java.util.List;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Foundation;
import org.beamcheck.beam.Section;
import org.beamcheck.math.Rational;

/** Cuts a beam at its breakpoints, and then as finely as its power series need. */
final class Regions {
  /** The series for 1/EI converges as the powers of the relative change in EI. */
  private static final double MOST_TAPER = 0.26;

  private static final double MOST_RADIANS = 2;

  private Regions() {}

  static List<Region> of(Beam beam) {
    List<Rational> points = beam.breakpoints();
    List<Foundation> beds = beam.foundations();
    double waveNumber = SineLoads.highestWaveNumber(beam);
    List<Region> regions = new ArrayList<>();
    int nextSection = 0;
    int nextBed = 0;
    for (int i = 1; i < points.size(); i++) {
      Rational from = points.get(i - 1);
      Rational to = points.get(i);
      Section section = beam.sections().get(nextSection);
      boolean bedded = nextBed < beds.size() && beds.get(nextBed).from().isBelow(to);
      Rational k = bedded ? beds.get(nextBed).k() : Rational.ZERO;
      divide(new Region(from, to, section.eiAt(from), section.eiAt(to), k), waveNumber, regions);
      nextSection += section.to().equals(to) ? 1 : 0;
      nextBed += bedded && beds.get(nextBed).to().equals(to) ? 1 : 0;
    }
    return regions;
  }

  /** About the integral of beta along the beam, without cutting it. */
  static double decayLengths(Beam beam) {
    double sum = 0;
    int nextSection = 0;
    for (Foundation bed : beam.foundations()) {
      Rational from = bed.from();
      while (from.isBelow(bed.to())) {
        while (!beam.sections().get(nextSection).to().isAbove(from)) {
          nextSection++;
        }
        Section section = beam.sections().get(nextSection);
        Rational to = section.to().min(bed.to());
        Rational ei = section.eiAt(from).max(section.eiAt(to));
        sum += Region.beta(bed.k(), ei) * to.minus(from).doubleValue();
        from = to;
      }
    }
    return sum;
  }

  private static void divide(Region region, double waveNumber, List<Region> parts) {
    if (isShortEnough(region, waveNumber)) {
      parts.add(region);
      return;
    }
    Rational middle = region.from().plus(region.to()).dividedBy(2);
    Rational ei = region.startEi().plus(region.endEi()).dividedBy(2);
    divide(new Region(region.from(), middle, region.startEi(), ei, region.k()), waveNumber, parts);
    divide(new Region(middle, region.to(), ei, region.endEi(), region.k()), waveNumber, parts);
  }

  private static boolean isShortEnough(Region region, double waveNumber) {
    if (region.isTapered()
        && Math.abs(region.endEi().dividedBy(region.startEi()).doubleValue() - 1) > MOST_TAPER) {
      return false;
    }
    return region.decayLengths() <= MOST_RADIANS
        && (waveNumber == 0 || waveNumber * region.length().doubleValue() <= MOST_RADIANS);
  }
}
