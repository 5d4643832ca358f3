/** Lists of recordings and segments, and the means to work through long ones. */
@SuppressWarnings("module") // The modules named below are built after this one.
module org.lsf4j.corpus {
  requires transitive org.lsf4j.frontend;
  requires com.fasterxml.jackson.core;
  requires static org.jspecify;

  exports org.lsf4j.corpus;
  exports org.lsf4j.corpus.internal to
      org.lsf4j.cli,
      org.lsf4j.eval,
      org.lsf4j.tables;
}
