package org.fairpool.engine.settlement;

import java.util.Optional;
import java.util.function.IntFunction;
import org.fairpool.api.Table;

/**
 * A column of next year's register that is not a copy of this year's.
 *
 * @param replaces this year's column, if there was one
 * @param cell the text for a survivor's row
 */
public record CarriedColumn(String header, Optional<Table.Column> replaces, IntFunction<String> cell) {}
