package org.beamcheck.method.flexibility.statics;

import org.beamcheck.solver.Accuracy;
import org.beamcheck.solver.Solver;

/** A member of the flexibility family. Unless it says otherwise, it answers in fractions. */
public interface FlexibilityMethod extends Solver {
  @Override
  default String family() {
    return "flexibility";
  }

  @Override
  default Accuracy accuracy() {
    return Accuracy.EXACT;
  }
}
