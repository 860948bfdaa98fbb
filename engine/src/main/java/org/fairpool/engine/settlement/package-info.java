/** One real year of a pool: its register, what each member may expect beforehand, and their credits afterwards. */
@NullMarked
package org.fairpool.engine.settlement;

import org.jspecify.annotations.NullMarked;
