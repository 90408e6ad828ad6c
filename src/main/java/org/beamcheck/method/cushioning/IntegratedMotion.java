package org.beamcheck.method.cushioning;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.beamcheck.math.Estimate;
import org.beamcheck.math.InitialValueProblem;

/** The equation of motion, integrated step by step. The peak is where the speed first vanishes. */
public final class IntegratedMotion implements Motion {
  /** In the scaled time, the first stop lies between these for any cushion, and no other does. */
  private static final double EARLIEST_STOP = 1;

  private static final double LATEST_STOP = 2.5;
  private static final double STOP_ACCURACY = 1e-14;
  private static final int MOST_TRIALS = 100;

  /** The units of 1/time and of travel, chosen so that the two shares below are at most 1. */
  private final double pace;

  private final double reach;
  private final double linearShare;
  private final double cubicShare;

  public IntegratedMotion(Impact impact) {
    double paceSquared =
        impact.linearFrequencySquared() + impact.speed() * Math.sqrt(impact.alpha());
    pace = Math.sqrt(paceSquared);
    reach = impact.speed() / pace;
    linearShare = impact.linearFrequencySquared() / paceSquared;
    cubicShare = impact.alpha() * reach * reach / paceSquared;
  }

  @Override
  public Estimate frequency() {
    double stop = firstStop();
    List<Estimate> state = state(stop);
    Estimate speed = state.get(1);
    double doubt = (Math.abs(speed.value()) + speed.error()) / force(state.get(0).value());
    return new Estimate(1, doubt / stop).times(pace * Math.PI / (2 * stop));
  }

  @Override
  public Estimate travel(double time) {
    return state(pace * time).get(0).times(reach);
  }

  @Override
  public Estimate peakTravel() {
    return state(firstStop()).get(0).times(reach);
  }

  private double firstStop() {
    return new BrentSolver(STOP_ACCURACY)
        .solve(MOST_TRIALS, time -> state(time).get(1).value(), EARLIEST_STOP, LATEST_STOP);
  }

  /** Scaled travel and speed. */
  private List<Estimate> state(double time) {
    return InitialValueProblem.solve(
        (t, y) -> new double[] {y[1], -force(y[0])}, new double[] {0, 1}, time);
  }

  private double force(double travel) {
    return (linearShare + cubicShare * travel * travel) * travel;
  }
}
