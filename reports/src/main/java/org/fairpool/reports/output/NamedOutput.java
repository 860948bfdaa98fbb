package org.fairpool.reports.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** A stream whose failures say what was being written. The system's own give only a cause, such as a full disk. */
public final class NamedOutput extends FilterOutputStream {
    private final String name;
    private final String consequence;

    private NamedOutput(OutputStream stream, String name, String consequence) {
        super(stream);
        this.name = name;
        this.consequence = consequence;
    }

    /** Buffered UTF-8. A failure's message is the name, the cause, and then the consequence. */
    public static Writer writer(OutputStream stream, String name, String consequence) {
        return new BufferedWriter(new OutputStreamWriter(new NamedOutput(stream, name, consequence), UTF_8), 1 << 16);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw new IOException(name + ": could not be written (" + e.getMessage() + ")" + consequence, e);
        }
    }
}
