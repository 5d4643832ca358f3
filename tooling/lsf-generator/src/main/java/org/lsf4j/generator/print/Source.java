package org.lsf4j.generator.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Java file in the making. It indents by its braces. */
public final class Source {
  private static final int WIDTH = 200;

  private final String packageName;
  private final String className;
  private final List<String> lines = new ArrayList<>();

  /** Takes the package's name below {@code org.lsf4j.core.internal}. */
  public Source(String subpackage, String className) {
    packageName = "org.lsf4j.core.internal." + subpackage;
    this.className = className;
  }

  /** Adds a line made of these pieces. */
  public void line(Object... pieces) {
    lines.add(Stream.of(pieces).map(String::valueOf).collect(Collectors.joining()));
  }

  public void lines(List<String> more) {
    lines.addAll(more);
  }

  public String path() {
    return packageName.replace('.', '/') + "/" + className + ".java";
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    text.append("// Written by org.lsf4j.generator.Generator. Change its description instead.\n");
    text.append("package ").append(packageName).append(";\n\n");
    int depth = 0;
    for (String line : packed()) {
      depth -= line.startsWith("}") ? 1 : 0;
      text.append("  ".repeat(depth)).append(line).append('\n');
      depth += line.endsWith("{") ? 1 : 0;
    }
    return text.toString();
  }

  /** Short statements share a line, since every line costs the jar an entry. */
  private List<String> packed() {
    List<String> packed = new ArrayList<>();
    String last = "";
    for (String line : lines) {
      if (last.endsWith(";") && line.endsWith(";") && last.length() + line.length() < WIDTH) {
        last = packed.remove(packed.size() - 1) + " " + line;
      } else {
        last = line;
      }
      packed.add(last);
    }
    return packed;
  }
}
