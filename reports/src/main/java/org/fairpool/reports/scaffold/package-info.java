/** The {@code new} command, which writes a Maven project for a plugin. */
@NullMarked
package org.fairpool.reports.scaffold;

import org.jspecify.annotations.NullMarked;
