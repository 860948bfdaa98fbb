/** Tells scenarios, contracts and retirees apart, checks them without running them, and gives their JSON Schema. */
@NullMarked
package org.fairpool.engine.document;

import org.jspecify.annotations.NullMarked;
