/** Tables of LSFs and filters: their kinds, formats and descriptions. */
@SuppressWarnings("module") // The modules named below are built after this one.
module org.lsf4j.tables {
  requires transitive org.lsf4j.core;
  requires com.fasterxml.jackson.core;
  requires org.lsf4j.corpus;
  requires static org.jspecify;

  exports org.lsf4j.tables;
  exports org.lsf4j.tables.reader;
  exports org.lsf4j.tables.internal.describe to
      org.lsf4j.cli,
      org.lsf4j.eval;
  exports org.lsf4j.tables.internal.files to
      org.lsf4j.cli,
      org.lsf4j.eval;
  exports org.lsf4j.tables.internal.read to
      org.lsf4j.cli;
  exports org.lsf4j.tables.internal.sound to
      org.lsf4j.cli;
  exports org.lsf4j.tables.internal.write to
      org.lsf4j.cli;
}
