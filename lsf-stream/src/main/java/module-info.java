/** One encoder from PCM to LSF codes for many calls. */
module org.lsf4j.stream {
  requires transitive org.lsf4j.frontend;
  requires transitive org.lsf4j.quantizer;
  requires static org.jspecify;

  exports org.lsf4j.stream;
}
