package org.lsf4j.generator.language;

/** A real argument of a pass. */
public record Setting(String name) {}
