package org.fairpool.engine.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fairpool.api.Sex;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.table.GridTable;
import org.fairpool.engine.table.Words;
import org.jspecify.annotations.Nullable;

/** The blocks of rows in a plain table, each under a line that gives its sex, its period or a name. */
final class Blocks {
    /**
     * What the lines above a row say of it.
     *
     * @param both whether it is for both sexes together
     */
    record Block(@Nullable Sex sex, boolean both, OptionalInt year, String name) {
        static final Block NONE = new Block(null, false, OptionalInt.empty(), "");

        Block under(String label) {
            Optional<Sex> named = Labels.sexIn(label);
            OptionalInt when = Labels.yearIn(label);
            boolean all = Labels.isBothSexes(label);
            boolean isName = !all && Labels.withoutSex(label).chars().anyMatch(Character::isLetter);
            return new Block(
                    all ? null : named.orElse(sex),
                    all || (both && named.isEmpty()),
                    when.isPresent() ? when : year,
                    isName ? label : name);
        }
    }

    private final List<Optional<Block>> byRow = new ArrayList<>();

    /** The first block's line is the last title, if any later block has one. */
    Blocks(GridTable table, Column ages, String lastTitle) {
        List<String> labels = new ArrayList<>();
        int lastOfData = -1;
        for (int row = 0; row < table.rows(); row++) {
            labels.add(Labels.isAge(ages.text(row)) ? "" : label(table, row));
            lastOfData = labels.get(row).isEmpty() ? row : lastOfData;
        }
        boolean several = lastOfData > 0
                && labels.get(0).isEmpty()
                && labels.subList(0, lastOfData).stream().anyMatch(label -> !label.isEmpty());
        Block block = several ? Block.NONE.under(lastTitle) : Block.NONE;
        if (labels.stream()
                .limit(Math.max(0, lastOfData))
                .noneMatch(label -> Labels.yearIn(label).isPresent())) {
            block = new Block(block.sex(), block.both(), OptionalInt.empty(), block.name());
        }
        for (String label : labels) {
            block = label.isEmpty() ? block : block.under(label);
            byRow.add(label.isEmpty() ? Optional.of(block) : Optional.empty());
        }
    }

    /** A row's only cell, unless that is a figure; or else nothing. */
    private static String label(GridTable table, int row) {
        List<String> filled = table.allColumns().stream()
                .map(column -> column.text(row))
                .filter(text -> !text.isEmpty())
                .limit(2)
                .toList();
        String text = filled.size() == 1 ? filled.get(0) : "";
        return Labels.year(text).isPresent() || !(Words.isNumber(text) || Labels.isAge(text)) ? text : "";
    }

    /** A row's block; empty if the row is the line above one. */
    Optional<Block> of(int row) {
        return byRow.get(row);
    }

    /** The blocks' names, each once. */
    List<String> names() {
        return byRow.stream()
                .flatMap(Optional::stream)
                .map(Block::name)
                .distinct()
                .toList();
    }

    boolean anyHasSex() {
        return byRow.stream().flatMap(Optional::stream).anyMatch(block -> block.sex() != null);
    }
}
