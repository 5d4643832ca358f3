/** Vector API kernels for live frames. They need {@code --add-modules jdk.incubator.vector}. */
module org.lsf4j.simd {
  requires jdk.management;
  requires org.lsf4j.frontend;
  requires org.lsf4j.quantizer;
  requires static org.jspecify;

  exports org.lsf4j.simd;
}
