package org.lsf4j.frontend.audio.internal.format;

import com.jcraft.jogg.Packet;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import org.lsf4j.frontend.audio.internal.pcm.Block;

/** JOrbis, fed one packet at a time, for one link. */
final class VorbisPackets {
  private static final int HEADERS = 3;

  /** It stands in for the real one, which may hold megabytes of cover art. */
  private static final byte[] EMPTY_COMMENT = {
    3, 'v', 'o', 'r', 'b', 'i', 's', 0, 0, 0, 0, 0, 0, 0, 0, 1
  };

  private final Info info = new Info();
  private final Comment comment = new Comment();
  private DspState state = new DspState();
  private com.jcraft.jorbis.Block block = new com.jcraft.jorbis.Block(state);
  private int headers;
  private int lastSize;
  private long number;

  VorbisPackets() {
    info.init();
    comment.init();
  }

  boolean awaitsComment() {
    return headers == 1;
  }

  boolean isReady() {
    return headers == HEADERS;
  }

  int rate() {
    return info.rate;
  }

  int channels() {
    return info.channels;
  }

  void takeHeader(byte[] bytes) throws IOException {
    try {
      if (info.synthesis_headerin(comment, packet(awaitsComment() ? EMPTY_COMMENT : bytes)) < 0) {
        throw new IOException("the Ogg Vorbis header is damaged");
      }
      Block.check(info.channels, info.rate);
      headers++;
      restart();
    } catch (RuntimeException | OutOfMemoryError e) {
      // The decoder allocates whatever a damaged length field asks for.
      throw new IOException("the Ogg Vorbis header is damaged", e);
    }
  }

  /** Forgets the packet before, so the next one gives no samples. */
  void restart() {
    if (isReady()) {
      state = new DspState();
      state.synthesis_init(info);
      block = new com.jcraft.jorbis.Block(state);
      lastSize = 0;
    }
  }

  /**
   * Returns how many samples these packets will give: a quarter of each window and the one before.
   */
  long samples(Collection<byte[]> packets) {
    long samples = 0;
    int before = lastSize;
    for (byte[] bytes : packets) {
      int size = size(bytes);
      samples += before > 0 && size > 0 ? (before + size) / 4 : 0;
      before = size > 0 ? size : before;
    }
    return samples;
  }

  private int size(byte[] bytes) {
    try {
      return bytes.length == 0 ? 0 : info.blocksize(packet(bytes));
    } catch (RuntimeException e) {
      return 0;
    }
  }

  Block decode(byte[] bytes) throws IOException {
    try {
      Packet packet = packet(bytes);
      packet.packetno = number++;
      if (size(bytes) > 0 && block.synthesis(packet) == 0) {
        state.synthesis_blockin(block);
        lastSize = size(bytes);
      }
      float[][][] pcm = new float[1][][];
      int[] starts = new int[info.channels];
      int count = Math.max(0, state.synthesis_pcmout(pcm, starts));
      float[][] samples = new float[info.channels][];
      Arrays.setAll(
          samples,
          c ->
              count == 0
                  ? new float[0]
                  : Arrays.copyOfRange(pcm[0][c], starts[c], starts[c] + count));
      state.synthesis_read(count);
      return new Block(samples, 0, count, info.rate);
    } catch (RuntimeException e) {
      throw new IOException("an Ogg Vorbis packet cannot be decoded", e);
    }
  }

  private Packet packet(byte[] bytes) {
    Packet packet = new Packet();
    // The decoder reads a few bytes past a packet's end.
    packet.packet_base = Arrays.copyOf(bytes, bytes.length + 8);
    packet.bytes = bytes.length;
    packet.b_o_s = headers == 0 ? 1 : 0;
    packet.granulepos = -1;
    return packet;
  }
}
