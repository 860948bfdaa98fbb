package org.fairpool.engine.input;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a value was written. The key path is spelt out only when a message needs it.
 *
 * @param source a file's name, or an option's
 * @param folder what paths in the value are relative to
 * @param line from 1, or 0 where there are no lines
 * @param step the key or index that leads here from the parent
 */
record Place(
        String source,
        Path folder,
        int line,
        @Nullable Place parent,
        @Nullable Object step) {
    static Place root(String source, Path folder) {
        return new Place(source, folder, 0, null, null);
    }

    Place child(Object keyOrIndex) {
        return new Place(source, folder, line, this, keyOrIndex);
    }

    Place onLine(int number) {
        return new Place(source, folder, number, parent, step);
    }

    String keyPath() {
        if (parent == null) {
            return "";
        }
        String before = parent.keyPath();
        if (step instanceof String key) {
            return (before.isEmpty() ? "" : before + ".") + Names.shown(key);
        }
        return before + "[" + step + "]";
    }

    @Override
    public String toString() {
        String keys = keyPath();
        return source + (line > 0 ? ", line " + line : "") + (keys.isEmpty() ? "" : ", " + keys);
    }
}
