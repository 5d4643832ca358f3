/** LPC to line spectrum frequencies and back, and what a codec does with them. */
@SuppressWarnings("module") // The modules named below are built after this one.
module org.lsf4j.core {
  requires static org.jspecify;

  exports org.lsf4j.core;
  exports org.lsf4j.core.adapter;
  exports org.lsf4j.core.internal.shared to
      org.lsf4j.audio,
      org.lsf4j.frontend,
      org.lsf4j.quantizer,
      org.lsf4j.stream,
      org.lsf4j.training;
}
