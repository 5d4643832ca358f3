package org.lsf4j.generator.lanes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lsf4j.generator.graph.Node;
import org.lsf4j.generator.graph.Place;
import org.lsf4j.generator.language.Family;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Part;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Setting;
import org.lsf4j.generator.print.Call;
import org.lsf4j.generator.print.Needs;

/**
 * The numbers by which a tape names its arrays and constants.
 *
 * <p>Arrays count from 0: the input, the output, the doubt, then the state of one part after
 * another. Spare arrays count down from -1. Constants count from 0 too: the settings, then the
 * literals of all stages. The values of tables count down from -1. A part's tape counts from the
 * part's own state and table, so it serves every order.
 */
final class Layout {
  static final int MAX_SETTINGS = 8;

  private final List<Row> rows;
  private final Index size;
  private final List<Setting> settings;
  private final List<Double> literals;

  private Layout(Family family, Stream<Row> rows, int size, List<Double> literals) {
    this.rows = rows.toList();
    this.size = Index.of(size);
    this.literals = literals;
    settings = Call.settings(Call.all(family));
    if (settings.size() > MAX_SETTINGS) {
      throw new IllegalStateException(family.name() + " has too many settings");
    }
  }

  /** Adds to {@code literals} those that are new. */
  static Layout ofFrame(Family family, int order, List<Double> literals) {
    Stream<Row> shared =
        Call.rows(Call.all(family)).stream()
            .filter(row -> row.owner().isEmpty())
            .sorted(Comparator.comparing(Row::kind));
    Stream<Row> owned =
        family.parts().stream().flatMap(part -> partRows(family).map(row -> row.of(part)));
    return new Layout(
        family,
        Stream.concat(shared, Stream.concat(Stream.of(LaneStage.DOUBT), owned)),
        order,
        literals);
  }

  static Layout ofPart(Family family, int size, List<Double> literals) {
    return new Layout(family, partRows(family), size, literals);
  }

  private static Stream<Row> partRows(Family family) {
    return Call.partStages(family).stream()
        .flatMap(stage -> Needs.of(stage).rows().stream())
        .distinct();
  }

  int slot(Place place) {
    return before(place.row()::equals, false) + place.index();
  }

  int firstSlot(Part part) {
    return before(row -> row.owner().equals(Optional.of(part)), false);
  }

  int slots() {
    return before(row -> false, false);
  }

  int constant(Node node) {
    if (node.label() instanceof Setting setting) {
      return settings.indexOf(setting);
    } else if (node.label() instanceof Place place) {
      return ~(before(place.row()::equals, true) + place.index());
    }
    Double literal = (Double) node.label();
    if (!literals.contains(literal)) {
      literals.add(literal);
    }
    return MAX_SETTINGS + literals.indexOf(literal);
  }

  int firstTableValue(Part part) {
    return before(row -> row.owner().equals(Optional.of(part)), true);
  }

  int tableValues() {
    return before(row -> false, true);
  }

  /** Adds up the lengths of the tables, or of the other rows, that come before one. */
  private int before(Predicate<Row> wanted, boolean tables) {
    return rows.stream()
        .takeWhile(wanted.negate())
        .filter(row -> row.kind() != Row.Kind.SCRATCH && (row.kind() == Row.Kind.TABLE) == tables)
        .mapToInt(row -> row.lengthAt(size).value())
        .sum();
  }
}
