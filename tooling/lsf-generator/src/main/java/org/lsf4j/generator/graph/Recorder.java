package org.lsf4j.generator.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Formula;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Operation;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Setting;
import org.lsf4j.generator.language.Stage;
import org.lsf4j.generator.language.Value;

/**
 * Runs a stage for one size and records its operations. It drops only those that change no bit,
 * such as a product with 1, so every form of a stage gives the same results.
 */
public final class Recorder implements Arithmetic {
  /** Who the graph is for. */
  public enum Target {
    /** Formulas stay calls, and equal operations are done once. */
    SCALAR,
    /** Formulas are spelled out, and an operation is repeated sooner than stored and loaded. */
    LANES
  }

  private final Target target;
  private final Map<List<Object>, Node> nodes = new HashMap<>();
  private final Map<Place, Node> written = new LinkedHashMap<>();
  private final List<Graph.Requirement> requirements = new ArrayList<>();

  private Recorder(Target target) {
    this.target = target;
  }

  public static Graph record(Stage stage, int size, Target target) {
    Recorder recorder = new Recorder(target);
    stage.body().accept(recorder, Index.of(size));
    Map<Place, Node> writes = new LinkedHashMap<>(recorder.written);
    writes
        .entrySet()
        .removeIf(
            write ->
                write.getKey().row().kind() == Row.Kind.SCRATCH
                    || write.getKey().equals(write.getValue().label()));
    return new Graph(writes, recorder.requirements);
  }

  /** Returns a formula's result, for an argument that is the setting {@code x}. */
  public static Node record(Formula formula) {
    return (Node) formula.body().apply(new Recorder(Target.SCALAR).setting(new Setting("x")));
  }

  @Override
  public Node constant(double value) {
    return node(value);
  }

  @Override
  public Node setting(Setting setting) {
    return node(setting);
  }

  @Override
  public Node read(Row row, Index index) {
    Place place = new Place(row, index.value());
    Node value = written.get(place);
    if (value == null && row.kind() == Row.Kind.SCRATCH) {
      throw new IllegalStateException(place + " is read before it is written");
    }
    return value == null ? node(place) : value;
  }

  @Override
  public void write(Row row, Index index, Value value) {
    written.put(new Place(row, index.value()), (Node) value);
  }

  @Override
  public Value apply(Formula formula, Value argument) {
    return target == Target.LANES ? formula.body().apply(argument) : node(formula, (Node) argument);
  }

  @Override
  public Node apply(Operation operation, Value... operands) {
    Node x = (Node) operands[0];
    if (operands.length == 1) {
      return node(operation, operation == Operation.ABSOLUTE ? unsigned(x) : x);
    }
    Node y = (Node) operands[1];
    return switch (operation) {
      case ADD -> add(x, y);
      case SUBTRACT -> subtract(x, y);
      default -> scale(operation, x, y);
    };
  }

  private Node add(Node x, Node y) {
    if (x.is(0) || y.is(0)) {
      return x.is(0) ? y : x;
    }
    if (x.is(1) && y.is(1)) {
      return constant(2);
    }
    return isNegated(y) ? subtract(x, unsigned(y)) : node(Operation.ADD, x, y);
  }

  private Node subtract(Node x, Node y) {
    if (y.is(0)) {
      return x;
    }
    Node mirrored = nodes.get(List.of(Operation.SUBTRACT, y, x));
    if (mirrored != null && !x.equals(y)) {
      return negate(mirrored);
    }
    return isNegated(y) ? add(x, unsigned(y)) : node(Operation.SUBTRACT, x, y);
  }

  private Node scale(Operation operation, Node x, Node y) {
    if (y.is(1)) {
      return x;
    }
    if (x.is(1) && operation == Operation.MULTIPLY) {
      return y;
    }
    Node size = node(operation, unsigned(x), unsigned(y));
    return isNegated(x) == isNegated(y) ? size : negate(size);
  }

  private Node negate(Node x) {
    return node(new Node.Negation(), x);
  }

  private static boolean isNegated(Node x) {
    return x.label() instanceof Node.Negation;
  }

  private static Node unsigned(Node x) {
    return isNegated(x) ? x.operands().get(0) : x;
  }

  private Node node(Object label, Node... operands) {
    Node fresh = new Node(this, label, List.of(operands));
    if (target == Target.LANES && operands.length > 0) {
      return fresh;
    }
    return nodes.computeIfAbsent(
        Stream.concat(Stream.of(label), Stream.of(operands)).toList(), key -> fresh);
  }

  @Override
  public Variable variable(Value first) {
    return new Variable() {
      private Value now = first;

      @Override
      public Value get() {
        return now;
      }

      @Override
      public void set(Value value) {
        now = value;
      }
    };
  }

  @Override
  public void each(Index from, Index to, int step, Consumer<Index> body) {
    for (int i = from.value(); i < to.value(); i += step) {
      body.accept(Index.of(i));
    }
  }

  @Override
  public void ifBelow(Index left, Index right, Runnable then, Runnable otherwise) {
    (left.value() < right.value() ? then : otherwise).run();
  }

  @Override
  public void require(Value value, Value least) {
    requirements.add(new Graph.Requirement((Node) value, (Node) least));
  }
}
