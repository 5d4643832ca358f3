package org.lsf4j.frontend.audio.internal.pcm;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.lsf4j.core.internal.shared.G711;

/** How one sample is stored. Fewer bits than the container holds sit at its top. */
public enum Coding {
  UNSIGNED_8(1),
  SIGNED_8(1),
  SIGNED_16(2),
  SIGNED_24(3),
  SIGNED_32(4),
  /** 24 bits at the bottom of 32, as ALSA's S24_LE has them. */
  LOW_24_IN_32(4),
  FLOAT_32(4),
  FLOAT_64(8),
  A_LAW(1),
  MU_LAW(1);

  public final int bytes;

  Coding(int bytes) {
    this.bytes = bytes;
  }

  public static Coding signed(long bytes) throws IOException {
    if (bytes < 1 || bytes > 4) {
      throw new IOException("integer samples of " + bytes + " bytes are not supported");
    }
    return List.of(SIGNED_8, SIGNED_16, SIGNED_24, SIGNED_32).get((int) bytes - 1);
  }

  public static Coding floating(long bytes) throws IOException {
    if (bytes != 4 && bytes != 8) {
      throw new IOException("floating-point samples of " + bytes + " bytes are not supported");
    }
    return bytes == 4 ? FLOAT_32 : FLOAT_64;
  }

  /** Decodes samples that lie {@code stride} bytes apart. */
  void decode(ByteBuffer data, int first, int stride, float[] out, int count) {
    if (this == SIGNED_16) {
      // The usual case, without a call for each sample while the JVM is still cold.
      byte[] array = data.array();
      int high = data.order().equals(ByteOrder.BIG_ENDIAN) ? 0 : 1;
      for (int i = 0, at = data.arrayOffset() + first; i < count; i++, at += stride) {
        out[i] = (array[at + high] << 8 | (array[at + 1 - high] & 0xff)) * 0x1p-15f;
      }
    } else {
      for (int i = 0; i < count; i++) {
        out[i] = (float) decode(data, first + i * stride);
      }
    }
  }

  /** Returns the sample at a byte offset, full scale being 1. */
  private double decode(ByteBuffer data, int at) {
    return switch (this) {
      case UNSIGNED_8 -> ((data.get(at) & 0xff) - 128) * 0x1p-7;
      case SIGNED_8 -> data.get(at) * 0x1p-7;
      case SIGNED_24 -> threeBytes(data, at) * 0x1p-23;
      case SIGNED_32 -> data.getInt(at) * 0x1p-31;
      case LOW_24_IN_32 -> (data.getInt(at) << 8) * 0x1p-31;
      case FLOAT_32 -> data.getFloat(at);
      case FLOAT_64 -> data.getDouble(at);
      case A_LAW -> G711.expandALaw(data.get(at)) * 0x1p-15;
      default -> G711.expandMuLaw(data.get(at)) * 0x1p-15;
    };
  }

  private static int threeBytes(ByteBuffer data, int at) {
    return data.order().equals(ByteOrder.BIG_ENDIAN)
        ? (data.getShort(at) << 8) | (data.get(at + 2) & 0xff)
        : (data.getShort(at + 1) << 8) | (data.get(at) & 0xff);
  }
}
