/** Lists of recordings and segments, and the means to work through long ones. */
module org.lsf4j.corpus {
  requires transitive org.lsf4j.frontend;
  requires com.fasterxml.jackson.core;
  requires static org.jspecify;

  exports org.lsf4j.corpus;
}
