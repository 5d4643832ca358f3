/** What quantize does with a table, and with a folder of them. */
@NullMarked
package org.lsf4j.cli.coding;

import org.jspecify.annotations.NullMarked;
