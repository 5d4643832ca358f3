/** Trains codebooks on recordings, which takes both the front end and the quantiser. */
module org.lsf4j.training {
  requires transitive org.lsf4j.frontend;
  requires transitive org.lsf4j.quantizer;
  requires static org.jspecify;

  exports org.lsf4j.training;
}
