package org.beamcheck.method.flexibility.threemoment;

import java.util.List;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.method.flexibility.statics.Action;
import org.beamcheck.method.flexibility.statics.Amount;
import org.beamcheck.method.flexibility.statics.Area;
import org.beamcheck.method.flexibility.statics.CurvatureDiagram;
import org.beamcheck.method.flexibility.statics.MomentDiagram;
import org.beamcheck.method.flexibility.statics.Strip;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Station;
import org.jspecify.annotations.Nullable;

/** A span or an overhang once the forces at its left end and one of its tangents are known. */
final class Bay {
  private final List<Strip> strips;
  private final Amount shear;
  private final Amount moment;
  private final Support anchor;
  private final Amount slopeAtAnchor;

  /** Drawn when first read, since most bays of a long beam never are. Drawing twice is harmless. */
  private volatile @Nullable Diagrams diagrams;

  private record Diagrams(MomentDiagram forces, CurvatureDiagram curvature, Area upToAnchor) {}

  /** The shear and moment enter at the left end, ahead of any load applied there. */
  Bay(List<Strip> strips, Amount shear, Amount moment, Support anchor, Amount slopeAtAnchor) {
    this.strips = strips;
    this.shear = shear;
    this.moment = moment;
    this.anchor = anchor;
    this.slopeAtAnchor = slopeAtAnchor;
  }

  Amount value(Quantity quantity, Station station) {
    Diagrams drawn = diagrams();
    Rational x = station.x();
    return switch (quantity) {
      case SHEAR -> drawn.forces().shear(station);
      case MOMENT -> drawn.forces().moment(station);
      case SLOPE -> slopeAtAnchor.plus(fromAnchor(drawn, x).size());
      case DEFLECTION ->
          Amount.of(anchor.settlement())
              .plus(slopeAtAnchor.times(x.minus(anchor.at())))
              .plus(fromAnchor(drawn, x).moment());
    };
  }

  private static Area fromAnchor(Diagrams drawn, Rational x) {
    return drawn.curvature().upTo(x).beyond(drawn.upToAnchor());
  }

  private Diagrams diagrams() {
    Diagrams drawn = diagrams;
    if (drawn == null) {
      Rational start = strips.get(0).from();
      List<Action> entering =
          List.of(Action.force(start, shear), Action.couple(start, moment.negate()));
      MomentDiagram forces = new MomentDiagram(strips, entering);
      CurvatureDiagram curvature = new CurvatureDiagram(forces);
      drawn = new Diagrams(forces, curvature, curvature.upTo(anchor.at()));
      diagrams = drawn;
    }
    return drawn;
  }
}
