/** The {@code list} command: the installed plugins and their parameters. */
@NullMarked
package org.fairpool.cli.list;

import org.jspecify.annotations.NullMarked;
