/** Audio input and streaming LPC analysis. It needs only java.base; the decoders are optional. */
@SuppressWarnings("requires-automatic") // The optional libraries have no module descriptors.
module org.lsf4j.frontend {
  requires transitive org.lsf4j.core;
  requires static jflac.codec;
  requires static jlayer;
  requires static jorbis;
  requires static org.jspecify;
  requires static TarsosDSP;
  requires static TarsosDSP.core;

  exports org.lsf4j.frontend;
  exports org.lsf4j.frontend.audio;
  exports org.lsf4j.frontend.tarsos;
}
