/** Finds plugins, loads those of strangers in class loaders of their own, and configures them from users' values. */
@NullMarked
package org.fairpool.engine.plugin;

import org.jspecify.annotations.NullMarked;
