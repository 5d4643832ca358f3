/** Audio files and streams to PCM. The decoders are optional. */
// The optional libraries have no module descriptors, and our other modules are built after this.
@SuppressWarnings({"requires-automatic", "module"})
module org.lsf4j.audio {
  requires org.lsf4j.core;
  requires static jflac.codec;
  requires static jlayer;
  requires static jorbis;
  requires static org.jspecify;

  exports org.lsf4j.frontend.audio;
  exports org.lsf4j.frontend.audio.internal.shared to
      org.lsf4j.cli,
      org.lsf4j.corpus,
      org.lsf4j.eval,
      org.lsf4j.tables;
}
