package org.lsf4j.quantizer.internal.model;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.lsf4j.core.Warp;

/**
 * The bytes of a codebook, in any version of the LSFC format, which docs/quantizer.md describes.
 */
public final class CodebookFile {
  /** Version 1 has this layout alone. */
  public static final Layout VERSION_1 = new Layout(10, 8000, 2, 1, 9, 8, 8);

  private static final String MAGIC = "LSFC";
  private static final int HEADER_BYTES = 10;
  private static final int LATEST = 5;

  /** Versions 4 and 5 are 2 and 3 with a warp in front. */
  private static final int WARPED_VERSIONS = 2;

  private static final int WARP_BYTES = Double.BYTES + 1;
  private static final int MOST_BYTES = 1 << 24;
  private static final float VERSION_1_UNIT = 1f / 8192;

  /** No trained number comes near this, and sums of such numbers cannot overflow. */
  private static final float LARGEST = 1e9f;

  /** Of the body, so at most 3. */
  private final int version;

  private final byte[] body;
  private final Warp warp;

  private CodebookFile(int version, byte[] body) {
    this(version, body, Warp.NONE);
  }

  private CodebookFile(int version, byte[] body, Warp warp) {
    this.warp = warp;
    this.version = version;
    this.body = body;
  }

  /** Returns the two modes that version 1 implies. */
  public static List<Mode> modesOfVersion1() {
    return Arrays.asList(Mode.leaky(VERSION_1, 0), Mode.leaky(VERSION_1, 0.8));
  }

  public static CodebookFile version1(Model model) {
    ByteBuffer body = ByteBuffer.allocate(size(1, VERSION_1));
    for (float[] column : model.columns()) {
      for (float value : column) {
        body.putShort(
            (short)
                Math.max(
                    Short.MIN_VALUE,
                    Math.min(Short.MAX_VALUE, Math.round(value / VERSION_1_UNIT))));
      }
    }
    return new CodebookFile(1, body.array());
  }

  /** Writes version 2, or 3 if the model has a concealment. */
  public static CodebookFile of(Model model) {
    Layout layout = model.layout();
    Concealment concealment = model.concealment();
    int version = concealment == null ? 2 : 3;
    ByteBuffer body = ByteBuffer.allocate(size(version, layout));
    body.put((byte) layout.order()).putInt(layout.sampleRate()).put((byte) layout.bits());
    body.put((byte) layout.stages());
    IntStream.range(0, layout.stages()).forEach(stage -> body.put((byte) layout.stageBits(stage)));
    if (concealment != null) {
      body.putFloat((float) concealment.hindsight);
      put(Arrays.asList(concealment.predictor), body);
    }
    put(rows(model.modes()), body);
    for (float[] column : model.columns()) {
      float unit = Float.MIN_NORMAL;
      for (float value : column) {
        unit = Math.max(unit, Math.abs(value) / Byte.MAX_VALUE);
      }
      body.putFloat(unit);
      for (float value : column) {
        body.put((byte) Math.round(value / unit));
      }
    }
    return new CodebookFile(version, body.array());
  }

  private static void put(List<double[]> rows, ByteBuffer body) {
    rows.forEach(row -> Arrays.stream(row).forEach(value -> body.putFloat((float) value)));
  }

  private static List<double[]> rows(List<Mode> modes) {
    return modes.stream()
        .flatMap(mode -> Stream.of(mode.predictor(), mode.whitener()))
        .flatMap(Arrays::stream)
        .collect(Collectors.toList());
  }

  private static int size(int version, Layout layout) {
    int entries = IntStream.range(0, layout.stages()).map(layout::entries).sum();
    int columns = layout.modes() * layout.order();
    if (version == 1) {
      return columns * entries * Short.BYTES;
    }
    int floats = columns * (layout.inputs() + layout.stages()) + columns * (layout.order() + 1) / 2;
    floats += version == 3 ? 1 + layout.order() * layout.inputs() : 0;
    return 7 + layout.stages() + floats * Float.BYTES + columns * entries;
  }

  /** Checks the header, the length and the checksum. */
  public static CodebookFile read(InputStream in) throws IOException {
    byte[] header = readUpTo(HEADER_BYTES, in);
    if (header.length == 0) {
      throw new IOException("the file is empty");
    }
    if (!new String(header, StandardCharsets.US_ASCII).startsWith(MAGIC)) {
      throw new IOException("not an lsf4j codebook: it does not start with " + MAGIC);
    }
    if (header.length < HEADER_BYTES) {
      throw new IOException("the codebook is cut short inside its header");
    }
    ByteBuffer fields = ByteBuffer.wrap(header, MAGIC.length(), HEADER_BYTES - MAGIC.length());
    int version = Short.toUnsignedInt(fields.getShort());
    if (version < 1 || version > LATEST) {
      throw new IOException(
          "the codebook has format version "
              + version
              + "; this release reads up to version "
              + LATEST);
    }
    boolean isWarped = version > LATEST - WARPED_VERSIONS;
    Warp warp = isWarped ? readWarp(in) : Warp.NONE;
    CodebookFile file =
        new CodebookFile(
            isWarped ? version - WARPED_VERSIONS : version, readUpTo(MOST_BYTES, in), warp);
    int expected = size(file.version, file.layout(ByteBuffer.wrap(file.body)));
    if (file.body.length != expected) {
      throw new IOException(
          file.body.length < expected
              ? "the codebook is cut short"
              : "the codebook has bytes after its end");
    }
    if (file.checksum() != fields.getInt()) {
      throw new IOException("the codebook is damaged: its checksum does not match");
    }
    return file;
  }

  private static Warp readWarp(InputStream in) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(readUpTo(WARP_BYTES, in));
    try {
      return Warp.NONE.withAlpha(bytes.getDouble()).withGamma(-1.0 / bytes.get());
    } catch (BufferUnderflowException e) {
      throw new IOException("the codebook is cut short inside its header", e);
    } catch (IllegalArgumentException e) {
      throw new IOException("the codebook is damaged: " + e.getMessage(), e);
    }
  }

  public CodebookFile withWarp(Warp other) {
    if (version == 1 && !other.equals(Warp.NONE)) {
      throw new IllegalArgumentException("version 1 of the format has no warp");
    }
    return new CodebookFile(version, body, other);
  }

  public Warp warp() {
    return warp;
  }

  private byte[] warpBytes() {
    return warp.equals(Warp.NONE)
        ? new byte[0]
        : ByteBuffer.allocate(WARP_BYTES).putDouble(warp.alpha()).put((byte) warp.power()).array();
  }

  /** Android has {@code readNBytes} only from API level 33 on. */
  private static byte[] readUpTo(int most, InputStream in) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] part = new byte[Math.min(most, 1 << 16)];
    for (int count = 0; count >= 0 && all.size() < most; ) {
      count = in.read(part, 0, Math.min(part.length, most - all.size()));
      all.write(part, 0, Math.max(0, count));
    }
    return all.toByteArray();
  }

  private Layout layout(ByteBuffer bytes) throws IOException {
    if (version == 1) {
      return VERSION_1;
    }
    try {
      int order = bytes.get();
      int rate = bytes.getInt();
      int modeBits = bytes.get();
      int[] stageBits = new int[Math.max(0, bytes.get())];
      for (int stage = 0; stage < stageBits.length; stage++) {
        stageBits[stage] = bytes.get();
        modeBits -= stageBits[stage];
      }
      return new Layout(order, rate, version == 3 ? 1 : 2, modeBits, stageBits);
    } catch (BufferUnderflowException e) {
      throw new IOException("the codebook is cut short inside its header", e);
    } catch (IllegalArgumentException e) {
      throw new IOException("the codebook is damaged: " + e.getMessage(), e);
    }
  }

  /** Also checks the numbers. */
  public Model model() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(body);
    Layout layout = layout(bytes);
    Concealment concealment = version == 3 ? concealment(layout, bytes) : null;
    Model model =
        new Model(layout, version == 1 ? modesOfVersion1() : modes(layout, bytes), concealment);
    for (float[] column : model.columns()) {
      float unit = version == 1 ? VERSION_1_UNIT : number(bytes);
      for (int i = 0; i < column.length; i++) {
        column[i] = unit * (version == 1 ? bytes.getShort() : bytes.get());
      }
    }
    return model;
  }

  private static List<Mode> modes(Layout layout, ByteBuffer bytes) throws IOException {
    List<Mode> modes =
        Stream.generate(() -> Mode.blank(layout))
            .limit(layout.modes())
            .collect(Collectors.toList());
    fill(rows(modes), bytes);
    return modes;
  }

  private static Concealment concealment(Layout layout, ByteBuffer bytes) throws IOException {
    float hindsight = number(bytes);
    if (hindsight < 0 || hindsight > 1) {
      throw new IOException("the codebook is damaged: its hindsight is " + hindsight);
    }
    double[][] predictor = new double[layout.order()][layout.inputs()];
    fill(Arrays.asList(predictor), bytes);
    return new Concealment(predictor, hindsight);
  }

  private static void fill(List<double[]> rows, ByteBuffer bytes) throws IOException {
    for (double[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        row[i] = number(bytes);
      }
    }
  }

  private static float number(ByteBuffer bytes) throws IOException {
    float value = bytes.getFloat();
    if (!(Math.abs(value) <= LARGEST)) {
      throw new IOException("the codebook is damaged: it holds the number " + value);
    }
    return value;
  }

  public void write(OutputStream out) throws IOException {
    out.write(
        ByteBuffer.allocate(HEADER_BYTES)
            .put(MAGIC.getBytes(StandardCharsets.US_ASCII))
            .putShort((short) version())
            .putInt(checksum())
            .array());
    out.write(warpBytes());
    out.write(body);
  }

  public int version() {
    return warp.equals(Warp.NONE) ? version : version + WARPED_VERSIONS;
  }

  public int checksum() {
    CRC32 crc = new CRC32();
    crc.update(warpBytes());
    crc.update(body);
    return (int) crc.getValue();
  }
}
