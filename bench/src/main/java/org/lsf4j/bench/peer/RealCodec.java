package org.lsf4j.bench.peer;

import io.github.jaredmdobson.concentus.OpusApplication;
import io.github.jaredmdobson.concentus.OpusDecoder;
import io.github.jaredmdobson.concentus.OpusEncoder;
import io.github.jaredmdobson.concentus.OpusException;
import io.github.jaredmdobson.concentus.OpusMode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lsf4j.testvectors.Recording;
import org.xiph.speex.SpeexDecoder;
import org.xiph.speex.SpeexEncoder;

/** Other people's codecs, at usual settings, in frames of 20 ms. */
public enum RealCodec {
  SILK_8K(8000),
  SILK_16K(16_000),
  SPEEX_NARROW(8000),
  SPEEX_WIDE(16_000);

  private static final int MOST_BYTES = 1275;
  private static final int SPEEX_QUALITY = 8;

  public final int rate;

  RealCodec(int rate) {
    this.rate = rate;
  }

  private boolean isSilk() {
    return this == SILK_8K || this == SILK_16K;
  }

  public List<Recording> speech() {
    return Stream.of(Recording.values()).filter(recording -> recording.rate() == rate).toList();
  }

  public List<byte[]> encode(short[] pcm) throws OpusException {
    int frame = rate / 50;
    List<byte[]> packets = new ArrayList<>();
    byte[] packet = new byte[MOST_BYTES];
    if (isSilk()) {
      OpusEncoder opus = new OpusEncoder(rate, 1, OpusApplication.OPUS_APPLICATION_VOIP);
      opus.setForceMode(OpusMode.MODE_SILK_ONLY);
      opus.setBitrate(rate * 3 / 2);
      for (int from = 0; from + frame <= pcm.length; from += frame) {
        packets.add(Arrays.copyOf(packet, opus.encode(pcm, from, frame, packet, 0, MOST_BYTES)));
      }
    } else {
      SpeexEncoder speex = new SpeexEncoder();
      speex.init(rate / 16_000, SPEEX_QUALITY, rate, 1);
      for (int from = 0; from + frame <= pcm.length; from += frame) {
        speex.processData(pcm, from, frame);
        packets.add(Arrays.copyOf(packet, speex.getProcessedData(packet, 0)));
      }
    }
    return packets;
  }

  public short[] decode(List<byte[]> packets) throws OpusException, IOException {
    int frame = rate / 50;
    short[] pcm = new short[packets.size() * frame];
    OpusDecoder opus = new OpusDecoder(rate, 1);
    SpeexDecoder speex = new SpeexDecoder();
    speex.init(rate / 16_000, rate, 1, false);
    for (int i = 0; i < packets.size(); i++) {
      byte[] packet = packets.get(i);
      if (isSilk()) {
        opus.decode(packet, 0, packet.length, pcm, i * frame, frame, false);
      } else {
        speex.processData(packet, 0, packet.length);
        speex.getProcessedData(pcm, i * frame);
      }
    }
    return pcm;
  }
}
