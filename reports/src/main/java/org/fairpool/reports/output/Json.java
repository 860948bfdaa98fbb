package org.fairpool.reports.output;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairpool.reports.result.Result;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.SerializableString;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Writes JSON with keys in their declared order, every digit of a double, and null for what is not finite. */
public final class Json {
    static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.AUTO_CLOSE_CONTENT)
            // The fast writer gives the same shortest digits on every JDK, which Double.toString does not.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER, StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private static final int MOST_INDENTED_CHARACTERS = 1_000_000;

    private Json() {}

    /** Writes a result's document as a stream, with its notes and warnings. Only a small one is indented. */
    public static void write(Result result, Writer out) throws IOException {
        Map<String, List<String>> remarks = new LinkedHashMap<>();
        remarks.put("notes", result.notes());
        remarks.put("warnings", result.warnings());
        remarks.values().removeIf(List::isEmpty);
        ObjectWriter writer = isLarge(result.json()) ? MAPPER.writer() : MAPPER.writerWithDefaultPrettyPrinter();
        write(writer, result.json(), remarks, out);
        out.write('\n');
    }

    /** Writes any value, indented. */
    public static void write(Object value, Writer out) throws IOException {
        write(MAPPER.writerWithDefaultPrettyPrinter(), value, new LinkedHashMap<>(), out);
        out.write('\n');
    }

    static void writeCompactly(Object value, Writer out) {
        write(MAPPER.writer(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS), value, new LinkedHashMap<>(), out);
    }

    private static void write(ObjectWriter writer, Object value, Map<String, List<String>> remarks, Writer out) {
        try (JsonGenerator generator = new Generator(writer.createGenerator(out), remarks)) {
            writer.writeValue(generator, value);
        }
    }

    /** Measures by a trial that keeps nothing, and stops as soon as the answer is known. */
    private static boolean isLarge(Object value) {
        Gauge gauge = new Gauge();
        try {
            MAPPER.writeValue(gauge, value);
        } catch (JacksonException stopped) {
            // The gauge is full, or the value has a fault, which writing it will report.
        }
        return gauge.characters > MOST_INDENTED_CHARACTERS;
    }

    private static final class Gauge extends Writer {
        private long characters;

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            characters += length;
            if (characters > MOST_INDENTED_CHARACTERS) {
                throw new IOException("measured");
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    /** Replaces numbers that JSON cannot hold, and appends remarks to the outermost object. */
    private static final class Generator extends JsonGeneratorDelegate {
        private final Map<String, List<String>> remarks;

        Generator(JsonGenerator generator, Map<String, List<String>> remarks) {
            super(generator, false);
            this.remarks = remarks;
        }

        @Override
        public JsonGenerator writeNumber(double value) {
            return Double.isFinite(value) ? super.writeNumber(value) : writeNull();
        }

        @Override
        public JsonGenerator writeArray(double[] values, int offset, int length) {
            writeStartArray(values, length);
            for (int i = offset; i < offset + length; i++) {
                writeNumber(values[i]);
            }
            return writeEndArray();
        }

        @Override
        public JsonGenerator writeName(String name) {
            if (outermost()) {
                remarks.remove(name);
            }
            return super.writeName(name);
        }

        @Override
        public JsonGenerator writeName(SerializableString name) {
            if (outermost()) {
                remarks.remove(name.getValue());
            }
            return super.writeName(name);
        }

        @Override
        public JsonGenerator writeEndObject() {
            if (outermost()) {
                remarks.forEach((name, sentences) -> delegate.writePOJOProperty(name, sentences));
            }
            return super.writeEndObject();
        }

        private boolean outermost() {
            return streamWriteContext().getNestingDepth() == 1;
        }
    }
}
