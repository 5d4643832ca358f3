package org.lsf4j.bench.peer;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Loads the codecs afresh, with their encoders' calls for LSFs sent to a {@link ConversionHook}.
 */
public final class SwappingLoader extends ClassLoader {
  private static final Pattern RELOADED =
      Pattern.compile(
          "io\\.github\\.jaredmdobson\\.concentus\\..*|org\\.xiph\\.speex\\..*|"
              + Pattern.quote(RealCodec.class.getName())
              + ".*");
  private static final Set<String> CONVERTERS = Set.of("silk_A2NLSF", "lpc2lsp");

  public SwappingLoader() {
    super(SwappingLoader.class.getClassLoader());
  }

  /** Encodes with this loader's copy of a codec. */
  @SuppressWarnings("unchecked") // It is RealCodec.encode.
  public List<byte[]> encode(RealCodec codec, short[] pcm) throws ReflectiveOperationException {
    Class<?> type = loadClass(RealCodec.class.getName());
    Method encode = type.getDeclaredMethod("encode", short[].class);
    encode.setAccessible(true);
    return (List<byte[]>)
        encode.invoke(
            Stream.of(type.getEnumConstants())
                .filter(twin -> twin.toString().equals(codec.name()))
                .findFirst()
                .orElseThrow(),
            (Object) pcm);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!RELOADED.matcher(name).matches()) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] bytes = redirect(new ClassReader(in));
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] redirect(ClassReader reader) {
    ClassWriter writer = new ClassWriter(0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new MethodVisitor(
                Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
              @Override
              public void visitMethodInsn(
                  int opcode, String owner, String callee, String type, boolean isInterface) {
                boolean swaps = CONVERTERS.contains(callee);
                super.visitMethodInsn(
                    opcode,
                    swaps ? ConversionHook.class.getName().replace('.', '/') : owner,
                    swaps ? "convert" : callee,
                    type,
                    isInterface);
              }
            };
          }
        },
        0);
    return writer.toByteArray();
  }
}
