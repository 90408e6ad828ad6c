package org.beamcheck.method.series.harmonic;

import org.beamcheck.beam.Beam;
import org.beamcheck.math.series.PiecewiseCurve;
import org.beamcheck.method.series.statics.Compatibility;
import org.beamcheck.method.series.statics.SeriesSolution;
import org.beamcheck.method.series.statics.SimpleSpan;

/** A beam and one scheme to analyse it by. */
record Trial(Beam beam, PiecewiseCurve ei, Scheme scheme) {
  static Trial of(Beam beam, Scheme scheme) {
    return new Trial(beam, Curvature.rigidity(beam), scheme);
  }

  Analysis analyse(SimpleSpan span) {
    return new Analysis(new Curvature(span, ei), scheme);
  }

  Compatibility compatibility() {
    return new Compatibility(beam, span -> analyse(span).curve());
  }

  SeriesSolution solve() {
    return compatibility()
        .solve((resultant, working) -> new HarmonicWorking(this, resultant).addTo(working));
  }
}
