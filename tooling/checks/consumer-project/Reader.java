package example;

import java.io.IOException;
import java.nio.file.Path;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;

/** Reads each format that needs a decoder, with no ffmpeg, and prints a digest of its samples. */
public final class Reader {
  private Reader() {}

  public static void main(String[] args) throws IOException {
    for (String name : new String[] {"same/clip.flac", "encoded/clip.mp3", "encoded/clip.ogg"}) {
      Path file = Path.of("testvectors/data/audio-forms", name);
      float[] samples = new float[4096];
      long digest = 0;
      try (AudioSource audio = AudioSource.open(file, AudioOptions.DEFAULT)) {
        for (int count = audio.read(samples); count >= 0; count = audio.read(samples)) {
          for (int i = 0; i < count; i++) {
            digest = 31 * digest + Math.round(samples[i] * 1024);
          }
        }
        System.out.println(name + " " + digest + " " + audio.warning());
      }
    }
  }
}
