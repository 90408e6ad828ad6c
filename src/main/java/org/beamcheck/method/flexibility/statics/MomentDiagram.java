package org.beamcheck.method.flexibility.statics;

import java.util.ArrayList;
import java.util.List;
import org.beamcheck.math.Rational;
import org.beamcheck.solver.Station;

/** Shear and bending moment along consecutive strips, from everything that acts to the left. */
public final class MomentDiagram {
  private final List<Strip> strips;
  private final List<Series> shears = new ArrayList<>();
  private final List<Series> moments = new ArrayList<>();

  /**
   * Draws the diagram of the strips' own loads together with further actions.
   *
   * @param actions in order of position, each at the start of a strip
   */
  public MomentDiagram(List<Strip> strips, List<Action> actions) {
    this.strips = strips;
    Amount shear = Amount.ZERO;
    Amount moment = Amount.ZERO;
    int next = 0;
    for (Strip strip : strips) {
      shear = shear.plus(strip.force());
      moment = moment.minus(strip.couple());
      while (next < actions.size() && actions.get(next).at().equals(strip.from())) {
        Action action = actions.get(next++);
        if (action.isForce()) {
          shear = shear.plus(action.value());
        } else {
          moment = moment.minus(action.value());
        }
      }
      Series shearAlong = strip.intensity().integral(shear);
      Series momentAlong = shearAlong.integral(moment);
      shears.add(shearAlong);
      moments.add(momentAlong);
      Rational length = strip.length();
      shear = shearAlong.at(length);
      moment = momentAlong.at(length);
    }
  }

  public List<Strip> strips() {
    return strips;
  }

  /** The moment along one strip, in powers of the distance from its start. */
  public Series momentAlong(int strip) {
    return moments.get(strip);
  }

  /** The moment onward from a station, in powers of the distance from it. */
  public Series momentFrom(Station station) {
    int index = Strips.indexOf(station, strips);
    return moments.get(index).about(station.x().minus(strips.get(index).from()));
  }

  public Amount moment(Station station) {
    return read(moments, station);
  }

  public Amount shear(Station station) {
    return read(shears, station);
  }

  /** The far side of the last strip, where a beam in equilibrium has no shear or moment left. */
  public Station end() {
    return Station.rightOf(strips.get(strips.size() - 1).to());
  }

  private Amount read(List<Series> diagram, Station station) {
    int index = Strips.indexOf(station, strips);
    return diagram.get(index).at(station.x().minus(strips.get(index).from()));
  }
}
