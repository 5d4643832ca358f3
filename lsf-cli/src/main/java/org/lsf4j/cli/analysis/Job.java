package org.lsf4j.cli.analysis;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lsf4j.corpus.Clip;

/**
 * A recording or segment to be analysed.
 *
 * @param number its place in the order of the input
 * @param path for a file that was found or given, its path below the output folder; null for an
 *     entry of a list, which goes by its id
 * @param work its share of the progress bar
 */
record Job(long number, Clip clip, @Nullable Path path, long work) {}
