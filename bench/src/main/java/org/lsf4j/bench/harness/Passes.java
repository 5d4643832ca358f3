package org.lsf4j.bench.harness;

import java.util.ArrayList;
import java.util.List;
import org.lsf4j.bench.input.Speech;
import org.lsf4j.bench.input.Workload;
import org.lsf4j.bench.workload.Workloads;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark: a pass of the named workload over all its frames. */
@State(Scope.Thread)
public class Passes {
  /** Marks a workload that runs after every solver has run at many orders in the same JVM. */
  public static final String MIXED = "mixed ";

  /** The order, a colon, and a name that {@link Workloads} knows. */
  @Param("10:exact")
  public String job = "";

  private Workload workload = index -> {};

  /** JMH makes the instances. */
  public Passes() {}

  /** Prepares the frames. */
  @Setup
  public void prepare() {
    int order = Timing.Job.parse(job).order();
    String name = Timing.Job.parse(job).name();
    if (name.startsWith(MIXED)) {
      name = name.substring(MIXED.length());
      mix();
    }
    workload = Workloads.create(name, order);
  }

  private static void mix() {
    List<Workload> others = new ArrayList<>();
    for (int order : new int[] {8, 10, 11, 16, 20}) {
      for (String name :
          List.of(
              "realtime",
              "realtime float",
              "realtime batch float",
              "exact",
              "exact batch",
              "qd 0.6 4",
              "newton")) {
        others.add(Workloads.create(name, order));
      }
    }
    for (int round = 0; round < 10; round++) {
      others.forEach(Workload::pass);
    }
  }

  /** Returns the workload, which holds the results, so that none of the work is dead. */
  @Benchmark
  @OperationsPerInvocation(Speech.FRAMES)
  public Object pass() {
    workload.pass();
    return workload;
  }
}
