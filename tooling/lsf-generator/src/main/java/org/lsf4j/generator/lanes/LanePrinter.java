package org.lsf4j.generator.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Formula;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.KernelSpec;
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

/** Prints the lane form of each family: its passes as Java, and its stages as listings. */
public final class LanePrinter {
  static final String PACKAGE = "simd";

  private final LoopLibrary library = new LoopLibrary();
  private final List<Source> sources = new ArrayList<>();
  private final Map<String, String> listings = new TreeMap<>();

  public LanePrinter(List<KernelSpec> families) {
    for (KernelSpec family : families) {
      if (family.lanes() > 0) {
        sources.add(passes(family));
        list(family);
      }
    }
    Stream.of(Precision.values()).map(library::print).forEach(sources::add);
    Stream.of(Precision.values()).map(TypedLanesPrinter::print).forEach(sources::add);
    sources.add(TransposePrinter.print());
  }

  public List<Source> sources() {
    return List.copyOf(sources);
  }

  /** Returns the text of each listing, by its path in the jar. */
  public Map<String, String> listings() {
    return Map.copyOf(listings);
  }

  /** Parts of one size share a listing, whichever order they come from. */
  private void list(KernelSpec family) {
    List<Stage> frameStages = new ArrayList<>();
    Call.all(family).stream()
        .filter(call -> call.part().isEmpty())
        .forEach(call -> frameStages.add(call.stage()));
    for (Step.Finish finish : family.finishes()) {
      frameStages.remove(finish.stage());
      finish.formulas().forEach(formula -> frameStages.add(fused(finish, formula)));
    }
    for (int order = 1; order <= family.lanes(); order++) {
      list(family.name() + "-frame-", order, frameStages, order <= family.unrolledFloat());
    }
    for (int size : family.partSizes(family.lanes())) {
      list(
          family.name() + "-part-",
          size,
          Call.partStages(family),
          family.partSizes(family.unrolledFloat()).contains(size));
    }
  }

  private void list(String prefix, int size, List<Stage> stages, boolean inFloat) {
    listings.put(
        "org/lsf4j/listings/" + prefix + size + ".txt",
        stages.stream()
            .flatMap(
                stage -> Listing.of(stage, size, loop -> library.number(loop, inFloat)).stream())
            .collect(Collectors.joining("\n", "", "\n")));
  }

  /** Returns a finish and one of its formulas as a single stage, which saves copying the output. */
  private static Stage fused(Step.Finish finish, Formula formula) {
    Row out = finish.output();
    BiConsumer<Arithmetic, Index> map =
        (m, order) ->
            m.each(0, out.lengthAt(order), k -> m.write(out, k, formula.of(m.read(out, k))));
    return new Stage(formula.name(), finish.stage().body().andThen(map));
  }

  private static Source passes(KernelSpec family) {
    String name = family.name() + "Lanes";
    Source source = new Source(PACKAGE, name);
    source.line(
        "/** ", family.comment(), " A requirement that fails adds to its lane's violation. */");
    source.line("public final class ", name, " {");
    source.line("public static final int MAX_ORDER = ", family.lanes(), ";");
    source.line("private ", name, "() {}");
    source.line("public static Program read(int order) {");
    source.line("Program program = new Program(order);");
    source.line("program.read(\"", family.name(), "-frame-\" + order, \"\");");
    for (Part part : family.parts()) {
      Index size = part.size().apply(Index.named("order"));
      source.line(
          "program.read(\"", family.name(), "-part-\" + ", size, ", \"", part.name(), ".\");");
    }
    source.line("return program;");
    source.line("}");
    family.passes().forEach(pass -> print(family, pass, source));
    source.line("}");
    return source;
  }

  private static void print(KernelSpec family, Pass pass, Source source) {
    List<String> parameters = new ArrayList<>(List.of("Lanes<?> lanes"));
    parameters.addAll(PassPrinter.numberParameters(family, pass, "double"));
    source.line("/** ", pass.comment(), " */");
    source.line("public static void ", pass.name(), "(", String.join(", ", parameters), ") {");
    for (Setting setting : Call.settings(Call.all(family, pass))) {
      source.line("lanes.set(\"", setting.name(), "\", ", setting.name(), ");");
    }
    new PassPrinter(family, source) {
      @Override
      protected String statement(Call call) {
        String owner = call.part().map(part -> part.name() + ".").orElse("");
        return "lanes.run(\"" + owner + call.stage().name() + "\");";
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
        return "lanes.run(\"" + formula.name() + "\");";
      }
    }.printBody(pass);
    source.line("}");
  }
}
