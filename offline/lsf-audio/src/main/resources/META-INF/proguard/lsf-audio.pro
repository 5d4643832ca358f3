# Rules for R8 and ProGuard. JSpecify is needed only to compile, and the decoders are optional.
-dontwarn org.jspecify.annotations.**
-dontwarn com.jcraft.**
-dontwarn javazoom.jl.**
-dontwarn org.jflac.**
-dontwarn org.lsf4j.frontend.audio.**

# The decoders are found by these names.
-keep class org.jflac.FLACDecoder
-keep class com.jcraft.jorbis.DspState
-keep class javazoom.jl.decoder.Decoder

# JLayer reads its tables, such as sfd.ser, from beside this class.
-keep class javazoom.jl.decoder.JavaLayerUtils
