package org.lsf4j.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lsf4j.testvectors.Recording;

class CodecConventionsTest {
  private static final AnalysisSettings USUAL = AnalysisSettings.forRate(8000);

  private static List<String> filters(AnalysisSettings settings) {
    List<String> filters = new ArrayList<>();
    new LpcAnalyzer(settings, frame -> filters.add(Arrays.toString(frame.lpc()) + frame.gain()))
        .push(Recording.ITALIAN.pcm(), 8000, 8000);
    return filters;
  }

  @Test
  void theWindowOfG729IsTheStandardsEquation3() {
    double[] expected = new double[240];
    Arrays.setAll(
        expected,
        n ->
            n < 200
                ? 0.54 - 0.46 * Math.cos(2 * Math.PI * n / 399)
                : Math.cos(2 * Math.PI * (n - 200) / 159));
    assertThat(Window.G729.values(240)).containsExactly(expected, within(1e-15));
  }

  @Test
  void aTaperOfOnesOwnIsUsedWhateverItsScale() {
    double[] taper = Arrays.stream(Window.G729.values(240)).map(w -> w * 32768).toArray();
    AnalysisSettings own = USUAL.withWindow(taper);
    Arrays.fill(taper, 1);
    assertThat(filters(own)).isEqualTo(filters(USUAL.withWindow(Window.G729)));
    assertThat(filters(USUAL.withWindow(taper)))
        .isEqualTo(filters(own.withWindow(Window.RECTANGULAR)))
        .isNotEqualTo(filters(own));
    assertThat(own.windowName()).isEqualTo("custom");
  }

  @Test
  void aTaperThatCannotServeIsRefused() {
    double[] broken = Window.HANN.values(240);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> USUAL.withWindow(broken).withFrames(200, 80));
    broken[7] = Double.NaN;
    for (double[] taper :
        List.of(broken, new double[240], new double[0], Window.HANN.values(239))) {
      assertThatIllegalArgumentException().isThrownBy(() -> USUAL.withWindow(taper));
    }
  }

  @Test
  void aBiquadIsCopiedAndResetAndOutlivesANaN() {
    Biquad filter = Biquad.highPass(8000, 140);
    Biquad copy = Biquad.highPass(8000, 140);
    double first = filter.next(1);
    copy.copyFrom(filter);
    assertThat(copy.next(0.5)).isEqualTo(filter.next(0.5));
    copy.reset();
    assertThat(copy.next(1)).isEqualTo(first);
    assertThat(filter.next(Double.NaN)).isNaN();
    assertThat(filter.next(1)).isEqualTo(first);
    assertThatIllegalArgumentException().isThrownBy(() -> copy.copyFrom(Biquad.lowPass(8000, 140)));
  }
}
