package org.fairpool.engine.simulation.records;

import java.io.Serializable;
import java.util.ArrayList;

/** A list of triples of numbers, which grows without being copied. */
final class Triples implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int CHUNK = 512;

    private final ArrayList<double[]> chunks = new ArrayList<>();
    private double[] last = {};
    private int size;

    /** Takes a triple whose first number is an index. */
    interface Reader {
        void read(int index, double value, double weight);
    }

    void add(int index, double value, double weight) {
        int at = 3 * (size++ % CHUNK);
        if (at == 0) {
            last = new double[3 * CHUNK];
            chunks.add(last);
        }
        last[at] = index;
        last[at + 1] = value;
        last[at + 2] = weight;
    }

    void forEach(Reader reader) {
        for (int next = 0; next < size; next++) {
            double[] chunk = chunks.get(next / CHUNK);
            int at = 3 * (next % CHUNK);
            reader.read((int) chunk[at], chunk[at + 1], chunk[at + 2]);
        }
    }
}
