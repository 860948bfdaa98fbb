/** What the built-in rules have in common. Not for plugins. */
@NullMarked
package org.fairpool.rules;

import org.jspecify.annotations.NullMarked;
