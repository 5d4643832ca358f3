/** Vector quantisers for LSFs, and their training. */
@SuppressWarnings("module") // The module named below is built after this one.
module org.lsf4j.quantizer {
  requires transitive org.lsf4j.core;
  requires static org.jspecify;

  exports org.lsf4j.quantizer;
  exports org.lsf4j.quantizer.internal.search to
      org.lsf4j.simd;
  exports org.lsf4j.quantizer.internal.model to
      org.lsf4j.simd;
}
