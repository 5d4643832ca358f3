# Rules for R8 and ProGuard. JSpecify is needed only to compile, and the decoders are optional.
-dontwarn org.jspecify.annotations.**
-dontwarn com.jcraft.**
-dontwarn javazoom.jl.**
-dontwarn org.jflac.**
-dontwarn org.lsf4j.frontend.audio.**
