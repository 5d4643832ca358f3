# Rules for R8 and ProGuard. No class is looked up by name, and resources are read by absolute path,
# so nothing needs keeping.

# JSpecify's annotations are needed only to compile.
-dontwarn org.jspecify.annotations.**

# Merged into their callers, the kernels would pass the size that HotSpot compiles, and the loops
# would no longer be vectorised. They may still be renamed, or removed if unused.
-keep,allowshrinking,allowobfuscation class org.lsf4j.core.internal.kernel.**,org.lsf4j.core.internal.simd.*Loops {
  <methods>;
}
