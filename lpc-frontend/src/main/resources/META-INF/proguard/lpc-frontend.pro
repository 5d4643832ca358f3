# Rules for R8 and ProGuard. No class is looked up by name, and resources are read by absolute path,
# so nothing needs keeping.

# JSpecify's annotations are needed only to compile.
-dontwarn org.jspecify.annotations.**

# TarsosDSP is optional.
-dontwarn be.tarsos.dsp.**
-dontwarn org.lsf4j.frontend.tarsos.**

# Merged into their callers, these loops might no longer be vectorised.
-keep,allowshrinking,allowobfuscation class org.lsf4j.frontend.internal.LaneLoops {
  <methods>;
}
