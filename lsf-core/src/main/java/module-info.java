/** LPC to line spectrum frequencies and back, and what a codec does with them. */
module org.lsf4j.core {
  requires static org.jspecify;

  exports org.lsf4j.core;
  exports org.lsf4j.core.adapter;
}
