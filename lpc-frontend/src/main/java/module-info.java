/** Streaming LPC analysis of PCM. It needs only java.base; TarsosDSP is optional. */
// TarsosDSP has no module descriptor, and lsf-simd is built after this.
@SuppressWarnings({"requires-automatic", "module"})
module org.lsf4j.frontend {
  requires transitive org.lsf4j.audio;
  requires transitive org.lsf4j.core;
  requires static org.jspecify;
  requires static TarsosDSP;
  requires static TarsosDSP.core;

  exports org.lsf4j.frontend;
  exports org.lsf4j.frontend.tarsos;
  exports org.lsf4j.frontend.internal to
      org.lsf4j.simd;
}
