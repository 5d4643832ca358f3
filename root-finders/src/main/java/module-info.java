/** Root-finders from nine papers, alone and as LSF solvers. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.lsf4j.roots {
  requires transitive org.apache.commons.numbers.complex;
  requires transitive org.lsf4j.core;
  requires ejml.core;
  requires ejml.zdense;
  requires static org.jspecify;

  exports org.lsf4j.roots;
  exports org.lsf4j.roots.determinant;
  exports org.lsf4j.roots.elliptic;
  exports org.lsf4j.roots.hasan;
  exports org.lsf4j.roots.lehmer;
  exports org.lsf4j.roots.lsf;
  exports org.lsf4j.roots.matching;
  exports org.lsf4j.roots.palindromic;
  exports org.lsf4j.roots.schroeder;
  exports org.lsf4j.roots.simultaneous;
  exports org.lsf4j.roots.spline;
}
