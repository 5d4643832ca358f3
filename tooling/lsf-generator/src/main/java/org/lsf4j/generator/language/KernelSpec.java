package org.lsf4j.generator.language;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Passes that share their rows, and the forms wanted of them. Every family gets plain loops in
 * {@code double} for any order.
 *
 * @param constants what callers must know of the stages, printed into the kernel
 * @param unrolled the highest order to unroll in {@code double}
 * @param unrolledFloat the same in {@code float}; 0 for none
 * @param lanes the highest order with lanes; 0 for none
 */
public record KernelSpec(
    String name,
    String comment,
    List<Part> parts,
    List<Pass> passes,
    Map<String, Integer> constants,
    int unrolled,
    int unrolledFloat,
    int lanes) {
  /** Returns the sizes that parts have up to an order. */
  public List<Integer> partSizes(int maxOrder) {
    return IntStream.rangeClosed(1, maxOrder)
        .boxed()
        .flatMap(order -> parts.stream().map(part -> part.size().apply(Index.of(order)).value()))
        .distinct()
        .toList();
  }

  public List<Step.Finish> finishes() {
    return passes.stream()
        .flatMap(pass -> pass.steps().stream())
        .filter(Step.Finish.class::isInstance)
        .map(Step.Finish.class::cast)
        .distinct()
        .toList();
  }
}
