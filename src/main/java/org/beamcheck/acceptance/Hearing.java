package org.beamcheck.acceptance;

import java.util.LinkedHashMap;
import java.util.Map;
import org.beamcheck.beamfile.DescribedBeam;
import org.beamcheck.referee.Agreement;
import org.beamcheck.referee.Ruling;
import org.beamcheck.solver.Accuracy;
import org.beamcheck.solver.Solver;

/**
 * One beam as the panel of solvers heard it. The solutions are not kept: a run has too many.
 *
 * @param sample the parameter values that gave the beam; empty if it has none
 * @param leading whether it is the first sample of its description, and so the one to draw
 * @param answers how close each solver that answered came, by name
 * @param declines why each solver that declined did, by name
 */
public record Hearing(
    DescribedBeam beam,
    String sample,
    boolean leading,
    Map<String, Answer> answers,
    Map<String, String> declines) {

  /** A solver's agreement with the reference, and what it had promised. */
  public record Answer(String family, Accuracy promised, Agreement agreement) {}

  /** A beam that no solver answered: a mechanism, or one that was only rehearsed. */
  public static Hearing unanswered(DescribedBeam beam, String sample) {
    return new Hearing(beam, sample, true, Map.of(), Map.of());
  }

  public static Hearing of(DescribedBeam beam, String sample, boolean leading, Ruling ruling) {
    Map<String, Answer> answers = new LinkedHashMap<>();
    Map<String, String> declines = new LinkedHashMap<>();
    for (Ruling.Testimony testimony : ruling.testimonies()) {
      Solver solver = testimony.solver();
      if (testimony instanceof Ruling.Answered answered) {
        answers.put(
            solver.name(), new Answer(solver.family(), solver.accuracy(), answered.agreement()));
      } else if (testimony instanceof Ruling.Declined declined) {
        declines.put(solver.name(), declined.reason());
      }
    }
    return new Hearing(beam, sample, leading, answers, declines);
  }
}
