/** The options of commands that take a table on the command line. */
@NullMarked
package org.fairpool.cli.reading;

import org.jspecify.annotations.NullMarked;
