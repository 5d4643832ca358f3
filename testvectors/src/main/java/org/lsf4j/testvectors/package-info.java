/**
 * Reference data, recordings and oracles for this project's tests and benchmarks. The package is
 * not exported and is no part of the API.
 */
@NullMarked
package org.lsf4j.testvectors;

import org.jspecify.annotations.NullMarked;
