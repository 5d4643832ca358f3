package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the libraries to the description of the released API, in which each line is one thing that
 * a program may rely on.
 */
class ReleasedApiTest {
  private static Set<String> describe() {
    Set<String> lines = new TreeSet<>();
    PackagesTest.PRODUCT.stream()
        .filter(type -> !type.getName().matches(".*\\.(internal|cli|testvectors)\\..*"))
        .map(type -> type.reflect())
        .filter(ReleasedApiTest::isVisible)
        .forEach(
            type ->
                promises(type)
                    .forEach(
                        line ->
                            lines.add(
                                (type.getName() + ": " + line)
                                    .replaceAll("java\\.lang\\.|org\\.lsf4j\\.", ""))));
    return lines;
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static List<String> promises(Class<?> type) {
    List<String> lines = new ArrayList<>(List.of(type.isInterface() ? "interface" : "class"));
    List<Method> methods =
        Stream.of(type.getMethods())
            .filter(
                method ->
                    method.getDeclaringClass().getName().startsWith("org.lsf4j")
                        && !method.isSynthetic())
            .toList();
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      // One more abstract method would break every implementation, so they share a line.
      lines.add(
          "implemented by "
              + methods.stream()
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(ReleasedApiTest::signature)
                  .sorted()
                  .toList());
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> lines.add("is a " + parent.getTypeName()));
    for (Field field : type.getFields()) {
      lines.add(
          Modifier.toString(field.getModifiers() & ~Modifier.PUBLIC)
              + " "
              + field.getGenericType().getTypeName()
              + " "
              + field.getName());
    }
    Stream.of(type.getConstructors()).forEach(constructor -> lines.add(signature(constructor)));
    methods.forEach(method -> lines.add(signature(method)));
    return lines;
  }

  private static String signature(Executable call) {
    String start =
        call instanceof Method method
            ? (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                + method.getGenericReturnType().getTypeName()
                + " "
                + method.getName()
            : "new";
    return start
        + "("
        + names(call.getGenericParameterTypes())
        + (call.isVarArgs() ? "..." : "")
        + ")"
        + (call.getExceptionTypes().length > 0 ? " throws " + names(call.getExceptionTypes()) : "");
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  @Test
  void everythingReleasedIsStillThere() throws IOException {
    Set<String> missing = released();
    assertThat(missing).contains("core.LsfSolver: static core.LsfSolver realtime(int)");
    Set<String> present = describe();
    // A release stores this file as the next description.
    Files.write(Path.of("target/api.txt"), present);
    missing.removeAll(present);
    assertThat(missing).isEmpty();
  }

  /** A type that is not described would be released with no guard. */
  @Test
  void everyPublicTypeIsDescribed() throws IOException {
    Set<String> types = typesOf(describe());
    types.removeAll(typesOf(released()));
    assertThat(types).as("public types that released-api.txt lacks; see CONTRIBUTING.md").isEmpty();
  }

  private static Set<String> typesOf(Set<String> lines) {
    return lines.stream()
        .map(line -> line.split(":", 2)[0])
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private Set<String> released() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("released-api.txt")) {
      return new TreeSet<>(new String(in.readAllBytes(), UTF_8).lines().toList());
    }
  }
}
