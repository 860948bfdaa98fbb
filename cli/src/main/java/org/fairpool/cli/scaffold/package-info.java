/** The {@code new} command, which writes a Maven project for a plugin. */
@NullMarked
package org.fairpool.cli.scaffold;

import org.jspecify.annotations.NullMarked;
