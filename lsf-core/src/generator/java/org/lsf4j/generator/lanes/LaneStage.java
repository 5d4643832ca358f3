package org.lsf4j.generator.lanes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lsf4j.generator.graph.Graph;
import org.lsf4j.generator.graph.Node;
import org.lsf4j.generator.graph.Place;
import org.lsf4j.generator.graph.Recorder;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Stage;
import org.lsf4j.generator.language.Value;

/**
 * A stage of one size, as loops.
 *
 * <p>A lane cannot branch, so a requirement adds |d| - d, with d = value - least, to the row {@link
 * #DOUBT}. That stays 0 exactly where every requirement holds.
 *
 * @param writes each to a node of its own, which a loop computes
 */
record LaneStage(List<Loop> loops, Map<Place, Node> writes) {
  static final Row DOUBT = new Row("doubt", Row.Kind.STATE, order -> Index.of(1));

  static LaneStage of(Stage stage, int size) {
    Graph graph = Recorder.record(stage, size, Recorder.Target.LANES);
    Map<Place, Node> writes = new LinkedHashMap<>();
    if (!graph.requirements().isEmpty()) {
      Value doubt = graph.requirements().get(0).value().arithmetic().read(DOUBT, Index.of(0));
      for (Graph.Requirement requirement : graph.requirements()) {
        Value excess = requirement.value().minus(requirement.least());
        doubt = doubt.plus(excess.absolute().minus(excess));
      }
      writes.put(new Place(DOUBT, 0), (Node) doubt);
    }
    graph.writes().forEach((place, node) -> writes.put(place, node.isLeaf() ? node.copy() : node));
    List<Cluster> clusters = Partition.of(List.copyOf(writes.values()));
    return new LaneStage(clusters.stream().map(Loop::of).toList(), writes);
  }
}
