/** The lsf command. It exports nothing: its interface is the command line. */
@SuppressWarnings("requires-automatic") // Not every library has a module descriptor.
module org.lsf4j.cli {
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires java.desktop;
  requires me.tongfei.progressbar;
  requires org.lsf4j.codec;
  requires org.lsf4j.corpus;
  requires org.lsf4j.eval;
  requires org.lsf4j.quantizer;
  requires org.lsf4j.roots;
  requires org.lsf4j.simd;
  requires org.lsf4j.stream;
  requires org.lsf4j.training;
  requires TarsosDSP;
  requires static org.jspecify;

  opens org.lsf4j.cli to
      info.picocli;
  opens org.lsf4j.cli.command to
      info.picocli;
  opens org.lsf4j.cli.stage to
      info.picocli;
  opens org.lsf4j.cli.option to
      info.picocli;
}
