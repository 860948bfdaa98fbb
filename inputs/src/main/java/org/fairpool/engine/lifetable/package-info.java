/** Life tables and improvement scales as their publishers ship them. Start at {@link org.fairpool.engine.lifetable.LifeTables}. */
@NullMarked
package org.fairpool.engine.lifetable;

import org.jspecify.annotations.NullMarked;
