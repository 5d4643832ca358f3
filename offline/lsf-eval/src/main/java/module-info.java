/** Spectral distortion over a speech corpus, latency per frame, and their reports. */
@SuppressWarnings("requires-automatic") // Not every library has a module descriptor.
module org.lsf4j.eval {
  requires transitive org.lsf4j.corpus;
  requires transitive org.lsf4j.frontend;
  requires transitive org.lsf4j.quantizer;
  requires transitive org.lsf4j.tables;
  requires com.fasterxml.jackson.core;
  requires HdrHistogram;
  requires java.desktop;
  requires jdk.management;
  requires org.apache.commons.statistics.distribution;
  requires static org.jspecify;

  exports org.lsf4j.eval;
  exports org.lsf4j.eval.latency;
}
