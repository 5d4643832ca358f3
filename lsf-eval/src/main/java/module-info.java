/** Spectral distortion over a speech corpus, and its reports. */
// XChart and HdrHistogram have no module descriptors, and the command is built later.
@SuppressWarnings({"requires-automatic", "module"})
module org.lsf4j.eval {
  requires transitive org.lsf4j.frontend;
  requires com.fasterxml.jackson.core;
  requires HdrHistogram;
  requires java.desktop;
  requires org.knowm.xchart;
  requires static org.jspecify;

  exports org.lsf4j.eval;
  exports org.lsf4j.eval.internal to
      org.lsf4j.cli;
}
