# Rules for R8 and ProGuard. JSpecify's annotations are needed only to compile.
-dontwarn org.jspecify.annotations.**
