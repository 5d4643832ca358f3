package org.lsf4j.bench.peer;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the package-private parts of Concentus. A constant handle is inlined like a direct call.
 */
public final class ConcentusAccess {
  private static final String PACKAGE = "io.github.jaredmdobson.concentus.";

  private ConcentusAccess() {}

  /**
   * Returns a static method. Parameters of Concentus's own types become {@code Object}, and any
   * result is dropped.
   */
  public static MethodHandle method(String className, String name) {
    try {
      Method method =
          Stream.of(Class.forName(PACKAGE + className).getDeclaredMethods())
              .filter(candidate -> candidate.getName().equals(name))
              .findFirst()
              .orElseThrow(NoSuchMethodException::new);
      method.setAccessible(true);
      Class<?>[] parameters =
          Stream.of(method.getParameterTypes())
              .map(type -> type.getName().startsWith(PACKAGE) ? Object.class : type)
              .toArray(Class<?>[]::new);
      return MethodHandles.lookup()
          .unreflect(method)
          .asType(MethodType.methodType(void.class, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(className + "." + name, e);
    }
  }

  /** Takes null as the owner of a static field. */
  static Object field(String className, String name, @Nullable Object owner) {
    try {
      Field field = Class.forName(PACKAGE + className).getDeclaredField(name);
      field.setAccessible(true);
      return Objects.requireNonNull(field.get(owner));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(className + "." + name, e);
    }
  }
}
