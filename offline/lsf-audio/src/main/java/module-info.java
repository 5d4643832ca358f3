/** Audio files and streams to PCM. The decoders are optional. */
@SuppressWarnings("requires-automatic") // The optional libraries have no module descriptors.
module org.lsf4j.audio {
  requires org.lsf4j.core;
  requires static jflac.codec;
  requires static jlayer;
  requires static jorbis;
  requires static org.jspecify;

  exports org.lsf4j.frontend.audio;
}
