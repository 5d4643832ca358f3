/**
 * Upstream's TarsosDSP has this name and is not on Maven Central. The compiler must see a module of
 * the name before lpc-frontend can say that it reads one. Nothing needs this at run time.
 */
module TarsosDSP.core {}
