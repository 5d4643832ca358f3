/** A 2400 bit/s vocoder that shows how to embed the solver. It uses TarsosDSP, which is GPL-3. */
@SuppressWarnings("requires-automatic") // TarsosDSP has no module descriptor.
module org.lsf4j.codec {
  requires transitive org.lsf4j.frontend;
  requires transitive org.lsf4j.quantizer;
  requires org.lsf4j.training;
  requires TarsosDSP;
  requires static org.jspecify;

  exports org.lsf4j.codec;
}
