package org.beamcheck.referee;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;

/** What came of putting one beam to a panel of solvers. */
public record Ruling(Reference reference, List<Testimony> testimonies) {

  /** What one solver did with the beam. */
  public sealed interface Testimony {
    Solver solver();
  }

  /** It answered, this close to the reference. */
  public record Answered(Solver solver, Solution solution, Agreement agreement)
      implements Testimony {
    List<Deviation> strays() {
      return agreement.beyond(solver.accuracy());
    }
  }

  /** The beam is outside its domain. This is counted, and is never a pass. */
  public record Declined(Solver solver, String reason) implements Testimony {}

  /** It took the beam and gave no answer. */
  public record Failed(Solver solver, String error) implements Testimony {}

  public List<Answered> answers() {
    return testimonies.stream()
        .filter(Answered.class::isInstance)
        .map(Answered.class::cast)
        .toList();
  }

  /** Who strays and who stands on the other side; empty if every solver keeps its promise. */
  public Optional<String> disagreement() {
    List<String> faults = new ArrayList<>();
    List<String> agreeing = new ArrayList<>();
    for (Testimony testimony : testimonies) {
      String name = testimony.solver().name();
      if (testimony instanceof Failed failed) {
        faults.add(name + " failed: " + failed.error());
      } else if (testimony instanceof Answered answer && !answer.strays().isEmpty()) {
        faults.add(name + ": " + answer.strays().get(0));
      } else if (testimony instanceof Answered) {
        agreeing.add(name);
      }
    }
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The solvers disagree. On one side: "
                + String.join(", ", agreeing)
                + ". On the other:\n  "
                + String.join("\n  ", faults));
  }
}
