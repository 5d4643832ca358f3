package org.lsf4j.generator.lanes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Family;
import org.lsf4j.generator.language.Formula;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Part;
import org.lsf4j.generator.language.Pass;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Setting;
import org.lsf4j.generator.language.Stage;
import org.lsf4j.generator.language.Step;
import org.lsf4j.generator.print.Call;
import org.lsf4j.generator.print.PassPrinter;
import org.lsf4j.generator.print.Precision;
import org.lsf4j.generator.print.Source;

/** Prints the lane forms: each family's passes, its tapes for each order, and the shared loops. */
public final class LanePrinter {
  private static final String PACKAGE = "simd";

  /** Loops in a class. A solver loads only the classes that it needs. */
  private static final int GROUP = 32;

  private final List<Shape> shapes = new ArrayList<>();
  private final Map<List<Object>, Call> fused = new HashMap<>();
  private final List<Double> literals = new ArrayList<>();

  public List<Source> print(Family family) {
    List<Source> sources = new ArrayList<>();
    if (family.lanes() > 0) {
      sources.add(passes(family));
      for (int order = 1; order <= family.lanes(); order++) {
        sources.add(tapes(family, order));
      }
      family.partSizes(family.lanes()).forEach(size -> sources.add(partTapes(family, size)));
    }
    return sources;
  }

  /** Lists what gets a tape. */
  private List<Call> calls(Family family) {
    List<Call> calls = new ArrayList<>(Call.all(family));
    for (Step.Finish finish : family.finishes()) {
      calls.remove(new Call(finish.stage(), Optional.empty()));
      finish.formulas().forEach(formula -> calls.add(fused(finish, formula)));
    }
    return calls;
  }

  /**
   * Returns a finish with one of its formulas as a single stage, which saves copying the output.
   */
  private Call fused(Step.Finish finish, Formula formula) {
    Row out = finish.output();
    BiConsumer<Arithmetic, Index> map =
        (m, order) ->
            m.each(0, out.lengthAt(order), k -> m.write(out, k, formula.of(m.read(out, k))));
    return fused.computeIfAbsent(
        List.of(finish, formula),
        key ->
            new Call(
                new Stage(formula.name(), finish.stage().body().andThen(map)), Optional.empty()));
  }

  private Source passes(Family family) {
    String name = family.name() + "Lanes";
    List<Call> calls = calls(family);
    Source source = new Source(PACKAGE, name);
    source.line("/** ", family.comment(), " A requirement that fails adds to its lane's doubt. */");
    source.line("public final class ", name, " {");
    source.line("public static final int MAX_ORDER = ", family.lanes(), ";");
    source.line("private ", name, "() {}");
    source.line("public static Program program(int order) {");
    source.line("return switch (order) {");
    for (int order = 1; order <= family.lanes(); order++) {
      source.line("case ", order, " -> ", family.name(), "Tapes", order, ".program();");
    }
    source.line("default -> throw new IllegalArgumentException();");
    source.line("};");
    source.line("}");
    List<Setting> settings = Call.settings(calls);
    for (Pass pass : family.passes()) {
      List<String> parameters = new ArrayList<>(List.of("Lanes lanes"));
      parameters.addAll(PassPrinter.numberParameters(family, pass, "double"));
      source.line("/** ", pass.comment(), " */");
      source.line("public static void ", pass.name(), "(", String.join(", ", parameters), ") {");
      for (Setting setting : Call.settings(Call.all(family, pass))) {
        source.line("lanes.set(", settings.indexOf(setting), ", ", setting.name(), ");");
      }
      new PassPrinter(family, source) {
        @Override
        protected String statement(Call call) {
          return "lanes.run(" + calls.indexOf(call) + "); // " + call.stage().name();
        }

        /** One part's arrays fit the cache better than all. */
        @Override
        protected boolean partByPart() {
          return true;
        }

        @Override
        protected void beginFinish(Step.Finish finish) {}

        @Override
        protected String statement(Step.Finish finish, Formula formula) {
          return statement(fused(finish, formula));
        }
      }.printBody(pass);
      source.line("}");
    }
    source.line("}");
    return source;
  }

  private Source tapes(Family family, int order) {
    List<Call> calls = calls(family);
    Layout layout = Layout.ofFrame(family, order, literals);
    Source source = open(family.name() + "Tapes" + order);
    source.line("static Program program() {");
    source.line(
        "Program program = new Program(",
        order,
        ", ",
        layout.slots(),
        ", ",
        layout.tableValues(),
        ", ",
        calls.size(),
        ");");
    for (Call call : calls) {
      Optional<Part> part = call.part();
      String tape =
          part.isEmpty()
              ? tape(call.stage(), order, layout) + ", 0, 0"
              : family.name()
                  + "PartTapes"
                  + call.size(Index.of(order))
                  + "."
                  + call.stage().name()
                  + "(), "
                  + layout.firstSlot(part.get())
                  + ", "
                  + layout.firstTableValue(part.get());
      source.line("program.add(", tape, ");");
    }
    source.line("return program;");
    source.line("}");
    source.line("}");
    return source;
  }

  private Source partTapes(Family family, int size) {
    Source source = open(family.name() + "PartTapes" + size);
    for (Stage stage : Call.partStages(family)) {
      source.line("static String ", stage.name(), "() {");
      source.line("return ", tape(stage, size, Layout.ofPart(family, size, literals)), ";");
      source.line("}");
    }
    source.line("}");
    return source;
  }

  private String tape(Stage stage, int size, Layout layout) {
    return new TapePrinter(LaneStage.of(stage, size), layout, shapes).literal();
  }

  private static Source open(String name) {
    Source source = new Source(PACKAGE, name);
    source.line("final class ", name, " {");
    source.line("private ", name, "() {}");
    return source;
  }

  /** Returns the loops of all families printed so far, in each precision. */
  public List<Source> loops() {
    List<Source> sources = new ArrayList<>(List.of(operandCounts(), TransposePrinter.print()));
    for (Precision precision : Precision.values()) {
      String name = precision.prefix() + "Loops";
      Source all = dispatcher(name, precision, "t[at] / " + GROUP);
      for (int group = 0; group <= shapes.size() / GROUP; group++) {
        all.line("case ", group, " -> ", name, group, ".run(r, k, t, at, n);");
        sources.add(group(name + group, group, precision));
      }
      closeDispatch(all);
      all.line("}");
      sources.add(all);
    }
    return sources;
  }

  private Source group(String name, int group, Precision precision) {
    int[] numbers =
        IntStream.range(
                Math.max(1, group * GROUP), Math.min(shapes.size() + 1, (group + 1) * GROUP))
            .toArray();
    Source source = dispatcher(name, precision, "t[at]");
    IntStream.of(numbers).forEach(i -> source.line("case ", i, " -> loop", i, "(r, k, t, at, n);"));
    closeDispatch(source);
    IntStream.of(numbers).forEach(i -> shapes.get(i - 1).print(source, "loop" + i, precision));
    source.line("}");
    return source;
  }

  private static Source dispatcher(String name, Precision precision, String key) {
    Source source = open(name);
    String type = precision.type();
    source.line("static void run(", type, "[][] r, ", type, "[] k, int[] t, int at, int n) {");
    source.line("switch (", key, ") {");
    return source;
  }

  private static void closeDispatch(Source source) {
    source.line("default -> throw new IllegalArgumentException();");
    source.line("}");
    source.line("}");
  }

  /** What it takes to read a tape. */
  private Source operandCounts() {
    Source source = open("Shapes");
    source.line("static final int SWAP = ", TapePrinter.SWAP, ";");
    source.line("static final int SETTINGS = ", Layout.MAX_SETTINGS, ";");
    source.line(
        "static final double[] LITERALS = {", join(literals, Precision.DOUBLE::literal), "};");
    source.line("static final byte[] OPERANDS = {2, ", join(shapes, Shape::operands), "};");
    source.line("static final byte[] CONSTANTS = {0, ", join(shapes, Shape::constants), "};");
    source.line("}");
    return source;
  }

  private static <T> String join(List<T> items, Function<T, Object> text) {
    return items.stream().map(text).map(String::valueOf).collect(Collectors.joining(", "));
  }
}
