package org.lsf4j.frontend.audio.internal.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.pcm.Block;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.pcm.Losses;

/** Ogg Vorbis, link after link, with each page's samples placed by its granule position. */
final class Vorbis implements Decoder {
  private static final int MAX_PACKET = 1 << 20;

  private final Ogg ogg;
  private final Losses losses;
  private final ByteArrayOutputStream partial = new ByteArrayOutputStream();
  private final Deque<byte[]> packets = new ArrayDeque<>();
  private final int rate;
  private final int channels;
  private VorbisPackets link = new VorbisPackets();
  private boolean insidePacket;

  /** The granule position of the next sample, once it is {@code placed}. */
  private long position;

  private boolean placed;

  private long end;
  private long lost;
  private boolean afterGap;

  Vorbis(Ogg ogg, Losses losses) throws IOException {
    this.ogg = ogg;
    this.losses = losses;
    while (!link.isReady()) {
      if (!readPage()) {
        throw new IOException("the file ends inside its Ogg Vorbis header");
      }
    }
    rate = link.rate();
    channels = link.channels();
  }

  @Override
  public int rate() {
    return rate;
  }

  @Override
  public int channels() {
    return channels;
  }

  @Override
  public boolean ready() throws IOException {
    return !packets.isEmpty() || ogg.ready();
  }

  @Override
  public @Nullable Block next() throws IOException {
    while (packets.isEmpty()) {
      if (!readPage()) {
        ogg.checkEnd();
        return null;
      }
    }
    if (lost > 0) {
      Block gap = Block.lost(lost, link.channels(), link.rate());
      lost = 0;
      return gap;
    }
    Block block = link.decode(packets.remove());
    long start = position;
    position += block.to();
    int to = (int) Math.max(0, Math.min(block.to(), end - start));
    return new Block(block.channels(), (int) Math.min(to, Math.max(0, -start)), to, block.rate());
  }

  private boolean readPage() throws IOException {
    OggPage page = ogg.next();
    if (page == null) {
      return false;
    }
    if (ogg.hadGap()) {
      if (!page.begins() && !link.isReady()) {
        throw new IOException("the Ogg Vorbis header is damaged");
      }
      losses.damage(page.begins() ? "an Ogg stream breaks off" : "Ogg pages are lost");
      afterGap = !page.begins();
      insidePacket = false;
      link.restart();
    }
    if (page.begins()) {
      if (!ogg.codec().equals("Vorbis")) {
        throw new IOException(
            "the Ogg chain goes on in " + ogg.codec() + "; split it into its streams");
      }
      link = new VorbisPackets();
      placed = false;
    }
    split(page);
    if (!packets.isEmpty()) {
      place(page);
    }
    return true;
  }

  /** A link's first page may drop samples from its start, and its last from its end. */
  private void place(OggPage page) {
    long start = page.granule() - link.samples(packets);
    if (!placed) {
      position = page.ends() ? Math.max(0, start) : start;
      position = afterGap ? 0 : position;
    }
    if (afterGap && start > position) {
      lost = start - position;
      position = start;
    }
    placed = true;
    afterGap = false;
    end = page.ends() && page.granule() >= 0 ? page.granule() : Long.MAX_VALUE / 2;
  }

  private void split(OggPage page) throws IOException {
    boolean orphan = page.continues() && !insidePacket;
    if (!page.continues()) {
      partial.reset();
    }
    int at = page.bodyStart();
    for (int segment = 0; segment < page.segments(); segment++) {
      int size = page.segmentSize(segment);
      if (!orphan && !link.awaitsComment()) {
        partial.write(page.bytes().array(), at, size);
      }
      if (partial.size() > MAX_PACKET) {
        throw new IOException("an Ogg Vorbis packet is over the limit of 1 MiB");
      }
      at += size;
      if (size < 255) {
        if (!orphan && link.isReady()) {
          packets.add(partial.toByteArray());
        } else if (!orphan) {
          link.takeHeader(partial.toByteArray());
        }
        orphan = false;
        partial.reset();
      }
      insidePacket = size == 255 && !orphan;
    }
  }
}
