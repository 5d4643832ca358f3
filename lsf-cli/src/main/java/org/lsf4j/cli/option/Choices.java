package org.lsf4j.cli.option;

import java.util.Iterator;
import java.util.List;
import picocli.CommandLine;

/** Reads an option that names one of some things, and lists the names when one is mistyped. */
abstract class Choices<T> implements CommandLine.ITypeConverter<T>, Iterable<String> {
  private final List<T> choices;

  Choices(List<T> choices) {
    this.choices = choices;
  }

  @Override
  public T convert(String name) {
    return choices.stream()
        .filter(choice -> String.valueOf(choice).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new CommandLine.TypeConversionException("'" + name + "' is none of " + choices));
  }

  @Override
  public Iterator<String> iterator() {
    return choices.stream().map(String::valueOf).iterator();
  }
}
