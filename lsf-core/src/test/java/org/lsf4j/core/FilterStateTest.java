package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.Recording;

class FilterStateTest {
  private static final float[] SPEECH = Recording.ITALIAN.samples();
  private static final double[][] FRAMES = {
    {0.3, 0.5, 1.4, 2.4}, {0.4, 0.9, 1.1, 2.0}, {3, 2, 1, 0}
  };

  private static float[] run(AnalysisFilter analysis, SynthesisFilter synthesis, int frame) {
    float[] samples = Arrays.copyOfRange(SPEECH, 8000 + 80 * frame, 8160 + 80 * frame);
    analysis.filter(FRAMES[frame], samples, 0, 80);
    synthesis.filter(FRAMES[frame], samples, 80, 80);
    return samples;
  }

  @Test
  void aCopyGoesOnAsItsOriginalAndAResetOneAsANewOne() {
    for (int next = 0; next < FRAMES.length; next++) {
      AnalysisFilter analysis = new AnalysisFilter(4, 4);
      SynthesisFilter synthesis = new SynthesisFilter(4, 4);
      AnalysisFilter analysisCopy = new AnalysisFilter(4, 4);
      SynthesisFilter synthesisCopy = new SynthesisFilter(4, 4);
      run(analysis, synthesis, 0);
      run(analysisCopy, synthesisCopy, 1);
      assertThat(
              Allocation.bytesWhenWarm(
                  () -> {
                    analysisCopy.copyFrom(analysis);
                    synthesisCopy.copyFrom(synthesis);
                  }))
          .isZero();
      assertThat(run(analysisCopy, synthesisCopy, next)).isEqualTo(run(analysis, synthesis, next));
      analysis.reset();
      synthesis.reset();
      assertThat(run(analysis, synthesis, next))
          .isEqualTo(run(new AnalysisFilter(4, 4), new SynthesisFilter(4, 4), next));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new AnalysisFilter(4, 4).copyFrom(new AnalysisFilter(5, 4)));
  }
}
