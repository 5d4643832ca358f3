/** Audio input and streaming LPC analysis. Only decoding through Java Sound needs java.desktop. */
@SuppressWarnings("requires-automatic") // TarsosDSP has no module descriptor.
module org.lsf4j.frontend {
  requires transitive org.lsf4j.core;
  requires static java.desktop;
  requires static org.jspecify;
  requires static TarsosDSP;

  exports org.lsf4j.frontend;
  exports org.lsf4j.frontend.audio;
  exports org.lsf4j.frontend.tarsos;
}
