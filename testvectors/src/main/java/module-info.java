/** Reference data, recordings and oracles for this project's tests and benchmarks. */
module org.lsf4j.testvectors {
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires java.desktop;
  requires jdk.management;
}
