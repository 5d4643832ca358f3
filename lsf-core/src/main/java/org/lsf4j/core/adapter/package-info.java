/**
 * Replacements for the converters inside SILK and Speex, in those codecs' own units and layouts.
 * They do not depend on the codecs, and allocate only when constructed.
 */
@NullMarked
package org.lsf4j.core.adapter;

import org.jspecify.annotations.NullMarked;
