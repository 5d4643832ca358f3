package org.lsf4j.codec;

import java.io.IOException;
import java.util.function.DoubleConsumer;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.quantizer.CodebookTrainer;
import org.lsf4j.training.SpeechTrainer;

/**
 * Makes a {@link Codebook} from speech. Each recording is heard as it is and through several
 * made-up recording chains. The same recordings in the same order give the same bytes on any
 * machine. Memory is bounded, as a random sample of the frames is kept. Use one instance per
 * thread.
 */
public final class Trainer {
  private final SpeechTrainer speech =
      new SpeechTrainer(Vocoder.ANALYSIS, CodebookTrainer.forVersion1(), false);

  /** Starts with no speech. */
  public Trainer() {}

  /**
   * Listens to a recording.
   *
   * @param audio at {@link Vocoder#SAMPLE_RATE}; read to its end and left open
   * @throws IOException if reading fails; the speech before that point counts
   */
  public void add(AudioSource audio) throws IOException {
    speech.add(audio);
  }

  /** {@return the seconds of audio so far that lay above -60 dB of full scale} */
  public double secondsOfSpeech() {
    return speech.seconds();
  }

  /**
   * Trains, on all cores. It takes some minutes for half an hour of speech or more.
   *
   * @param progress hears the share of the work done, from 0 to 1
   * @return the codebook
   * @throws IllegalStateException with under 20 seconds of speech
   */
  public Codebook train(DoubleConsumer progress) {
    return new Codebook(speech.train(progress));
  }
}
