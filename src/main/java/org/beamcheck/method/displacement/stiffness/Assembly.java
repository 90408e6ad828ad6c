package org.beamcheck.method.displacement.stiffness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.method.displacement.stiffness.Mesh.Node;

/** The structure's equations K U = F, added up from its elements, springs and nodal loads. */
final class Assembly {
  /** The destination of a freedom that a support holds, which has no equation. */
  static final int HELD = -1;

  private final Mesh mesh;
  private final List<Element> elements;
  private final Precision precision;
  private final List<Freedom> freedoms = new ArrayList<>();
  private final int[][] destinations;
  private final Wide[][] nodalLoads;
  private final BandMatrix stiffness;
  private final Wide[] loads;
  private final UnaryOperator<Wide[]> inverse;

  /** What one unknown stands for. */
  record Freedom(String movement, Rational at) {}

  Assembly(Mesh mesh, List<Element> elements, Loading loading, Precision precision) {
    this.mesh = mesh;
    this.elements = elements;
    this.precision = precision;
    destinations = new int[elements.size()][Element.FREEDOMS];
    nodalLoads = new Wide[mesh.nodes().size()][];
    for (int node = 0; node < nodalLoads.length; node++) {
      number(node);
      Rational at = mesh.nodes().get(node).at();
      nodalLoads[node] = new Wide[] {loading.forceAt(at), loading.coupleAt(at)};
    }
    stiffness = new BandMatrix(freedoms.size(), precision);
    loads = precision.zeros(freedoms.size());
    for (int element = 0; element < elements.size(); element++) {
      addElement(element);
    }
    for (int node = 0; node < nodalLoads.length; node++) {
      Support support = mesh.nodes().get(node).support();
      addNode(node, 0, support.k(), support.settlement());
      addNode(node, 1, support.kr(), support.rotation());
    }
    inverse = stiffness.inverse();
  }

  /** A hinge's left rotation comes before its deflection, which keeps the band narrow. */
  private void number(int index) {
    Node node = mesh.nodes().get(index);
    int leftOfHinge = node.hinged() ? freedom("rotation left of the hinge", node) : HELD;
    int deflection = node.support().holdsDeflection() ? HELD : freedom("deflection", node);
    String turning = node.hinged() ? "rotation right of the hinge" : "rotation";
    int rotation = node.support().holdsSlope() ? HELD : freedom(turning, node);
    if (index > 0) {
      destinations[index - 1][2] = deflection;
      destinations[index - 1][3] = node.hinged() ? leftOfHinge : rotation;
    }
    if (index < destinations.length) {
      destinations[index][0] = deflection;
      destinations[index][1] = rotation;
    }
  }

  private int freedom(String movement, Node node) {
    freedoms.add(new Freedom(movement, node.at()));
    return freedoms.size() - 1;
  }

  private void addElement(int index) {
    Element element = elements.get(index);
    int[] to = destinations[index];
    Wide[] imposed = movements(index, unknown -> precision.zero());
    for (int i = 0; i < to.length; i++) {
      if (to[i] == HELD) {
        continue;
      }
      loads[to[i]] = loads[to[i]].minus(element.endForce(i, imposed));
      for (int j = 0; j < to.length; j++) {
        if (to[j] >= to[i]) {
          stiffness.add(to[i], to[j], element.stiffness(i, j));
        }
      }
    }
  }

  private void addNode(int node, int direction, Rational spring, Rational baseMovement) {
    int to =
        node < destinations.length
            ? destinations[node][direction]
            : destinations[node - 1][direction + 2];
    if (to != HELD) {
      stiffness.add(to, to, precision.of(spring));
      Wide pull = precision.of(spring.times(baseMovement));
      loads[to] = loads[to].plus(nodalLoad(node, direction)).plus(pull);
    }
  }

  /** An element's end movements: those of the unknowns, and those that supports impose. */
  Wide[] movements(int element, IntFunction<Wide> unknowns) {
    Wide[] movements = new Wide[Element.FREEDOMS];
    for (int i = 0; i < movements.length; i++) {
      Support support = mesh.nodes().get(element + i / 2).support();
      int to = destinations[element][i];
      movements[i] =
          to != HELD
              ? unknowns.apply(to)
              : precision.of(i % 2 == 0 ? support.settlement() : support.rotation());
    }
    return movements;
  }

  Wide[] solve(Wide[] right) {
    return inverse.apply(right);
  }

  /** The unknown that an element's freedom goes to, or {@link #HELD}. */
  int destination(int element, int freedom) {
    return destinations[element][freedom];
  }

  /** The force (direction 0) or couple (direction 1) applied at a node. */
  Wide nodalLoad(int node, int direction) {
    return nodalLoads[node][direction];
  }

  Mesh mesh() {
    return mesh;
  }

  List<Element> elements() {
    return elements;
  }

  List<Freedom> freedoms() {
    return freedoms;
  }

  BandMatrix stiffness() {
    return stiffness;
  }

  Wide[] loads() {
    return loads.clone();
  }

  Precision precision() {
    return precision;
  }
}
