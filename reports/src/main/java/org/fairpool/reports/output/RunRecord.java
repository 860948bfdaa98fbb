package org.fairpool.reports.output;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;

/**
 * What {@code run.json} holds: enough to repeat a run, and to know which files of its folder Fairpool wrote.
 *
 * @param format the version of this layout
 * @param figures the SHA-256 of the result's JSON, less what differs from run to run
 * @param outputs the files that this run wrote, relative to the record
 * @param earlierOutputs those that other commands wrote there before
 */
public record RunRecord(int format, Run run, String figures, List<Hashed> outputs, List<Hashed> earlierOutputs) {
    public static final String FILE = "run.json";
    static final int FORMAT = 1;

    private static final Set<String> NOT_FIGURES = Set.of("seconds", "threads");

    /**
     * What was run.
     *
     * @param arguments the command and what followed it, but for {@code --out} and {@code --format}
     * @param directory the working folder, against which relative paths stand
     * @param input the scenario, contract or settings with their defaults
     * @param inputs every file read, plugins included
     */
    public record Run(
            String version,
            String java,
            List<String> arguments,
            String directory,
            @Nullable Long seed,
            @Nullable Object input,
            List<Hashed> inputs) {

        public Run {
            arguments = List.copyOf(arguments);
            inputs = List.copyOf(inputs);
        }

        /** A run of this process, in its working folder. */
        public static Run here(String version, List<String> arguments, Result result, Inputs inputs) {
            return new Run(
                    version,
                    Runtime.version().toString(),
                    arguments,
                    Path.of("").toAbsolutePath().toString(),
                    result.seed(),
                    result.input(),
                    inputs.files().stream()
                            .map(file -> new Hashed(file.path().toString(), file.sha256()))
                            .toList());
        }

        public String command() {
            return arguments.isEmpty() ? "" : arguments.get(0);
        }
    }

    /** A file and the SHA-256 of its bytes. */
    public record Hashed(String path, String sha256) {
        /** Whether a file still has these bytes. */
        public boolean describes(Path file) throws IOException {
            return Files.isRegularFile(file) && sha256.equals(hash(file));
        }
    }

    public RunRecord {
        outputs = List.copyOf(outputs);
        earlierOutputs = List.copyOf(earlierOutputs);
    }

    /** Reads a record, or throws {@link BadInputException} if the file is not one. */
    public static RunRecord read(Path file) throws IOException {
        try {
            JsonNode json = Json.MAPPER.readTree(Files.readAllBytes(file));
            if (json.has("run") && json.path("format").asInt(0) > FORMAT) {
                throw new BadInputException(
                        file.toString(),
                        "has format " + json.path("format") + ", and this Fairpool reads format " + FORMAT
                                + "; use the version that wrote it");
            }
            RunRecord record = Json.MAPPER
                    .readerFor(RunRecord.class)
                    .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                    .readValue(json);
            if (record != null && record.run() != null && record.run().directory() != null) {
                return record;
            }
        } catch (JacksonException e) {
            // Refused below, in words for people rather than Jackson's.
        }
        throw new BadInputException(
                file.toString(), "is not the record of a run; that is the " + FILE + " that is saved beside a result");
    }

    static String hash(Path file) throws IOException {
        return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
    }

    /** Hashes a result's JSON without its timings, so that equal hashes mean equal figures to the last digit. */
    static String hashFigures(Path json) {
        Hasher hasher = Hashing.sha256().newHasher();
        try (JsonParser parser = Json.MAPPER.createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.PROPERTY_NAME && NOT_FIGURES.contains(parser.currentName())) {
                    parser.nextToken();
                    parser.skipChildren();
                } else {
                    hasher.putString(parser.getString(), StandardCharsets.UTF_8).putByte((byte) 0);
                }
            }
        }
        return hasher.hash().toString();
    }
}
