package org.fairpool.reports.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a command found. The frame prints it in the format asked for and writes it under {@code --out}. All text is
 * plain: each format does its own escaping.
 *
 * @param json what {@code --format json} prints
 * @param headline the answer in a sentence, or empty
 * @param mainTable what {@code --format csv} prints
 * @param files further files under {@code --out}, by relative path
 * @param formats the command's own formats, by name
 * @param input what was run, with its defaults filled in
 */
public record Result(
        Object json,
        String headline,
        List<String> notes,
        List<String> warnings,
        List<String> errors,
        boolean failed,
        List<Section> sections,
        @Nullable ResultTable<?> mainTable,
        Map<String, Content> files,
        Map<String, Content> formats,
        @Nullable Object input,
        @Nullable Long seed) {

    /**
     * Starts a result.
     *
     * @param json records, maps, iterables, arrays or anything else that Jackson writes. It is streamed, so an
     *     {@code Iterable} may be lazy if it can be read twice. NaN and infinities become null. An object gains
     *     {@code notes} and {@code warnings} when there are any, unless it has those keys.
     */
    public static Builder of(Object json) {
        return new Builder(json);
    }

    /** 0 when done, 1 when a check failed, 2 when some input was refused. */
    public int exitCode() {
        return !errors.isEmpty() ? 2 : failed ? 1 : 0;
    }

    /** This result with further notes and warnings. */
    public Result withRemarks(List<String> moreNotes, List<String> moreWarnings) {
        return new Result(
                json,
                headline,
                Stream.concat(notes.stream(), moreNotes.stream()).distinct().toList(),
                Stream.concat(warnings.stream(), moreWarnings.stream())
                        .distinct()
                        .toList(),
                errors,
                failed,
                sections,
                mainTable,
                files,
                formats,
                input,
                seed);
    }

    /** This result with its headline, notes, warnings and errors put in other words. */
    public Result reworded(UnaryOperator<String> wording) {
        return new Result(
                json,
                wording.apply(headline),
                notes.stream().map(wording).toList(),
                warnings.stream().map(wording).toList(),
                errors.stream().map(wording).toList(),
                failed,
                sections,
                mainTable,
                files,
                formats,
                input,
                seed);
    }

    /** Collects the parts of a result. */
    public static final class Builder {
        private final Object json;
        private final Set<String> notes = new LinkedHashSet<>();
        private final Set<String> warnings = new LinkedHashSet<>();
        private final List<String> errors = new ArrayList<>();
        private final List<Section> sections = new ArrayList<>();
        private final Map<String, Content> files = new LinkedHashMap<>();
        private final Map<String, Content> formats = new LinkedHashMap<>();
        private String headline = "";
        private boolean failed;
        private @Nullable ResultTable<?> mainTable;
        private @Nullable Object input;
        private @Nullable Long seed;

        private Builder(Object json) {
            this.json = json;
        }

        /** The answer in a sentence, which leads the terminal's output and the report. */
        public Builder headline(String sentence) {
            headline = sentence;
            return this;
        }

        /** Adds sentences for the terminal and the report. Added first, they spell out the headline. */
        public Builder paragraph(String sentences) {
            return add(new Paragraph(sentences, Shown.READERS));
        }

        /** Something that a reader of the figures must know, such as that a table is made up. Repeats are dropped. */
        public Builder note(String sentence) {
            notes.add(sentence);
            return this;
        }

        public Builder notes(Collection<String> sentences) {
            notes.addAll(sentences);
            return this;
        }

        /** Goes to standard error, the JSON and the report. */
        public Builder warning(String sentence) {
            warnings.add(sentence);
            return this;
        }

        public Builder warnings(Collection<String> sentences) {
            warnings.addAll(sentences);
            return this;
        }

        /** Input that was refused while the rest went on. The result is printed but not saved, and the exit is 2. */
        public Builder error(String message) {
            errors.add(message);
            return this;
        }

        /** Whether a check failed, which makes the exit code 1. */
        public Builder failed(boolean anyCheckFailed) {
            failed = anyCheckFailed;
            return this;
        }

        /**
         * Adds a section. The first table that has a CSV form is the main one. On the page, the first chart moves up
         * to follow the opening paragraphs, unless it stands under a {@link Heading}.
         */
        public Builder add(Section section) {
            sections.add(section);
            if (mainTable == null
                    && section instanceof ResultTable<?> table
                    && table.shown().inCsv()) {
                mainTable = table;
            }
            return this;
        }

        /** Adds a table, and makes it the one that {@code --format csv} prints. */
        public Builder mainTable(ResultTable<?> table) {
            add(table);
            mainTable = table;
            return this;
        }

        /** Adds text for the terminal and the report, which keeps its line breaks. The title may be empty. */
        public Builder passage(String title, String text) {
            return add(new Passage(title, text, Shown.READERS));
        }

        /** A further file under {@code --out}, in UTF-8. Its path is relative, with {@code /} between folders. */
        public Builder file(String path, Content content) {
            if (files.putIfAbsent(path, content) != null) {
                throw new IllegalArgumentException("two files are named " + path);
            }
            return this;
        }

        /** What to print for a format of the command's own. A format named {@code table} replaces the usual text. */
        public Builder format(String name, Content content) {
            formats.put(name, content);
            return this;
        }

        /** The scenario, contract or settings with their defaults, as any JSON value, for the record of the run. */
        public Builder input(Object resolved) {
            input = resolved;
            return this;
        }

        /** The seed that was used, for the record of the run. */
        public Builder seed(long used) {
            seed = used;
            return this;
        }

        public Result build() {
            return new Result(
                    json,
                    headline,
                    List.copyOf(notes),
                    List.copyOf(warnings),
                    List.copyOf(errors),
                    failed,
                    List.copyOf(sections),
                    mainTable,
                    Collections.unmodifiableMap(new LinkedHashMap<>(files)),
                    Map.copyOf(formats),
                    input,
                    seed);
        }
    }
}
