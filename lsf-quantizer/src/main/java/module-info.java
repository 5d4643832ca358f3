/** Vector quantisers for LSFs, and their training. */
module org.lsf4j.quantizer {
  requires transitive org.lsf4j.core;
  requires static org.jspecify;

  exports org.lsf4j.quantizer;
}
