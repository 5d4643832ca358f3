package org.lsf4j.eval.internal.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AnchorsTest {
  /** Returns the first delay of each run, for blocks whose first gave the known delay. */
  private static List<Integer> runs(boolean firstIsCertain, int... delays) {
    Anchors anchors = new Anchors(new DelayTrack.Anchor(0, delays[0]), 8);
    for (int i = 0; i < delays.length; i++) {
      anchors.add(new DelayTrack.Anchor(2000L * i, delays[i]), i == 0 && firstIsCertain);
    }
    return anchors.runs().stream().map(run -> run.get(0).delay()).toList();
  }

  @Test
  void oneDoubtfulBlockMakesNoJump() {
    assertThat(runs(false, 0, 0, 30, 0, 0)).containsExactly(0);
    assertThat(runs(false, 0, 0, 0, 30)).containsExactly(0);
  }

  @Test
  void twoBlocksOrACertainOneDo() {
    assertThat(runs(false, 30, 30, 0, 0)).containsExactly(30, 0);
    assertThat(runs(true, 30, 0, 0)).containsExactly(30, 0);
  }
}
