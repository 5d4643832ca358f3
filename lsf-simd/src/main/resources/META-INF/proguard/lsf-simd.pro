# Rules for R8 and ProGuard. JSpecify is needed only to compile, and the Vector API may be missing.
-dontwarn org.jspecify.annotations.**
-dontwarn jdk.incubator.vector.**

# Merged into their callers, the kernels would be loaded on a JVM that lacks the Vector API.
-keep,allowshrinking,allowobfuscation class org.lsf4j.simd.Vector*Kernels {
  <methods>;
}
