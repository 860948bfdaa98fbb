package org.fairpool.reports.result;

import java.io.IOException;
import java.io.Writer;

/** Text that is produced as it is written, so that it need never be whole in memory. */
@FunctionalInterface
public interface Content {
    /** Writes it all, and leaves the writer open. */
    void writeTo(Writer out) throws IOException;

    static Content of(String text) {
        return out -> out.write(text);
    }
}
