/** A 2400 bit/s vocoder that shows how to embed the solver. It uses TarsosDSP, which is GPL-3. */
// TarsosDSP has no module descriptor, and the command is built later.
@SuppressWarnings({"requires-automatic", "module"})
module org.lsf4j.codec {
  requires transitive org.lsf4j.frontend;
  requires transitive org.lsf4j.quantizer;
  requires TarsosDSP;
  requires static org.jspecify;

  exports org.lsf4j.codec;
  exports org.lsf4j.codec.internal.training to
      org.lsf4j.cli;
}
