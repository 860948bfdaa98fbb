package org.fairpool.engine.pool;

import java.math.BigDecimal;
import java.util.List;
import org.fairpool.engine.input.Node;

/** Ranges of a number, parted at rising cuts. Each cut belongs to the band above it. */
record Bands(List<Double> cuts) {
    static Bands of(Node written) {
        List<Double> cuts = written.list().stream().map(Node::number).toList();
        for (int next = 1; next < cuts.size(); next++) {
            if (cuts.get(next) <= cuts.get(next - 1)) {
                throw written.fault("the cuts do not rise; give each once, in order, as in [65, 75, 85]");
            }
        }
        return new Bands(cuts);
    }

    /** The band of a value, from 0. */
    int index(double value) {
        return (int) cuts.stream().filter(cut -> cut <= value).count();
    }

    String name(double value) {
        int band = index(value);
        if (band == 0) {
            return "under " + cut(0);
        }
        return cut(band - 1) + (band == cuts.size() ? " and over" : " to under " + cut(band));
    }

    private String cut(int index) {
        return BigDecimal.valueOf(cuts.get(index)).stripTrailingZeros().toPlainString();
    }
}
