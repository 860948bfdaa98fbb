package org.fairpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.fairpool.api.BadInputException;
import org.fairpool.reports.output.Json;
import org.fairpool.reports.output.NamedOutput;
import org.fairpool.reports.result.Result;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FrameTest {
    private static Cli sample(String... arguments) {
        return Cli.runWith(new SampleCommand(), (Object[]) arguments);
    }

    @Test
    void jsonKeepsOrderAndEveryDigitAndHasNullForNaN() {
        JsonNode json = sample("sample", "--format", "json").succeeded().json();
        assertThat(json.propertyNames()).containsExactly("third", "missing", "values", "names", "notes");
        assertThat(json.get("third").doubleValue()).isEqualTo(1.0 / 3);
        assertThat(json.get("missing").isNull()).isTrue();
        assertThat(json.at("/values/2").isNull()).isTrue();
        assertThat(json.at("/names/1").asString()).isEqualTo("=SUM(A1)");
    }

    @Test
    void csvKeepsEveryDigitAndDisarmsFormulas() {
        Cli run = sample("sample", "--format", "csv").succeeded();
        assertThat(run.out().lines())
                .containsExactly(
                        "name,value,row",
                        "</script><img src=x onerror=alert(1)>,0.30000000000000004,0",
                        "'=SUM(A1),-1234.5,1",
                        "[a_b] & 50%\u001b[2J,,2",
                        "__proto__,2,3",
                        "\"Zoë, \"\"老\"\"\",1.0E-9,4");
        assertThat(run.err()).contains("made up");
    }

    @Test
    void theTerminalGetsAlignedColumnsAndNoControlCharacters() {
        assertThat(sample("sample").succeeded().out())
                .startsWith("The answer is")
                .contains("Name                                   Value (a year)\n")
                .contains("=SUM(A1)                                    -1,234.50\n")
                .contains("Zoë, \"老\"                                        0.00\n")
                .contains("50%\\u001b[2J", "Note: These figures are made up.")
                .doesNotContain("\u001b", "Row");
    }

    @Test
    void aFailedCheckExitsWithOneAndWarningsGoToStandardError() {
        Cli run = Cli.runWith(new SampleCommand(result -> result.failed(true).warning("Look out.")), "sample");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).isEqualToIgnoringNewLines("warning: Look out.");
        assertThat(run.out()).contains("Values").doesNotContain("Look out");
    }

    @Test
    void usageErrorsSayWhatWouldBeRight() {
        sample("sampel").refused("unknown command 'sampel'", "did you mean 'sample'");
        sample("sample", "--fromat", "csv").refused("unknown option '--fromat'", "fairpool sample --help");
        sample("--out", "x", "sample").refused("go after the command");
        sample("sample", "--format", "xml").refused("'xml'", "table, json, csv");
        sample("sample", "--count", "1.5").refused("--count", "'1.5' is not a whole number");
        assertThat(sample().exitCode()).isEqualTo(2);
    }

    @Test
    void badInputIsFoundInsideWrappersAndMemoryGetsAdvice() {
        Cli.runWith(
                        new SampleCommand(result -> {
                            throw new CompletionException(new BadInputException("pool.yaml", "too few"));
                        }),
                        "sample")
                .refused("error: pool.yaml: too few");
        Cli.runWith(
                        new SampleCommand(result -> {
                            throw new OutOfMemoryError();
                        }),
                        "sample")
                .refused("out of memory", "JAVA_TOOL_OPTIONS=-Xmx");
    }

    @Test
    void helpAndVersion() {
        assertThat(Cli.run("--help").succeeded().out()).containsSubsequence("  reproduce ", "  repeat ");
        assertThat(sample("sample", "--help").succeeded().out())
                .containsSubsequence("--read", "--plugin", "table, json, csv");
        assertThat(Cli.run("--version").succeeded().out()).matches("fairpool \\d+\\.\\d+\\.\\d+\\S*\\s");
    }

    @Test
    void aFailedWriteSaysWhatWasBeingWritten() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("File too large");
            }
        };
        StringWriter err = new StringWriter();

        int exitCode =
                Main.run(NamedOutput.writer(full, "out/result.json", "; free some room"), err, "list", "--format=json");

        assertThat(exitCode).isEqualTo(2);
        assertThat(err).hasToString("error: out/result.json: could not be written (File too large); free some room\n");
    }

    @Test
    void largeJsonIsNotIndented() throws IOException {
        StringWriter small = new StringWriter();
        StringWriter large = new StringWriter();

        Json.write(Result.of(Map.of("a", new double[10])).build(), small);
        Json.write(Result.of(Map.of("a", new double[300_000])).note("Last.").build(), large);

        assertThat(small.toString()).startsWith("{\n  \"a\"");
        assertThat(large.toString()).isEqualTo("{\"a\":[" + "0.0,".repeat(299_999) + "0.0],\"notes\":[\"Last.\"]}\n");
    }
}
