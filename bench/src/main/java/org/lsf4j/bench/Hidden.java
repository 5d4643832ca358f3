package org.lsf4j.bench;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Reaches a package-private static method. A constant handle is inlined like a direct call. */
final class Hidden {
  private Hidden() {}

  static MethodHandle method(String className, String name, Class<?>... parameters) {
    try {
      Class<?> type = Class.forName(className);
      return MethodHandles.privateLookupIn(type, MethodHandles.lookup())
          .findStatic(type, name, MethodType.methodType(void.class, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(className + "." + name, e);
    }
  }
}
