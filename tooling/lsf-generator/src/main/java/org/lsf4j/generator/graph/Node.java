package org.lsf4j.generator.graph;

import java.util.List;
import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Formula;
import org.lsf4j.generator.language.Operation;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Setting;
import org.lsf4j.generator.language.Value;

/** A value in a {@link Graph}. Nodes are compared by identity. */
public final class Node implements Value {
  /** A change of sign, which the recorder moves outwards until a sum or difference absorbs it. */
  public record Negation() {}

  private final Arithmetic arithmetic;
  private final Object label;
  private final List<Node> operands;

  Node(Arithmetic arithmetic, Object label, List<Node> operands) {
    this.arithmetic = arithmetic;
    this.label = label;
    this.operands = operands;
  }

  @Override
  public Arithmetic arithmetic() {
    return arithmetic;
  }

  /**
   * Returns an {@link Operation}, {@link Formula} or {@link Negation} if there are operands, and
   * otherwise a {@link Place}, {@link Setting} or {@link Double}.
   */
  public Object label() {
    return label;
  }

  public List<Node> operands() {
    return operands;
  }

  public boolean isLeaf() {
    return operands.isEmpty();
  }

  /** Tells whether this is a leaf that is the same for all frames. */
  public boolean isUniform() {
    return isLeaf() && !(label instanceof Place place && place.row().kind() != Row.Kind.TABLE);
  }

  /** Returns an operation that gives this value. */
  public Node copy() {
    return new Node(arithmetic, Operation.MULTIPLY, List.of(this, (Node) arithmetic.constant(1)));
  }

  boolean is(double constant) {
    return label.equals(constant);
  }
}
