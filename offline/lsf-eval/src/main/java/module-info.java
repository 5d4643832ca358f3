/** Spectral distortion over a speech corpus, and its reports. */
@SuppressWarnings("requires-automatic") // XChart and HdrHistogram have no module descriptors.
module org.lsf4j.eval {
  requires transitive org.lsf4j.corpus;
  requires transitive org.lsf4j.frontend;
  requires transitive org.lsf4j.tables;
  requires com.fasterxml.jackson.core;
  requires HdrHistogram;
  requires java.desktop;
  requires org.knowm.xchart;
  requires static org.jspecify;

  exports org.lsf4j.eval;
}
