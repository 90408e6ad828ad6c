package org.beamcheck.report.drawing;

import java.util.List;

/** A named curve through points in order of x. Two points at one x make a jump. */
public record Curve(String name, List<Point> points) {
  /** A value that is not finite leaves a gap. */
  public record Point(double x, double value) {}

  public Curve {
    points = List.copyOf(points);
  }
}
