package org.fairpool.engine.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fairpool.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NodeTest {
    @TempDir
    Path folder;

    private static Node yaml(String text) {
        return Node.parse("pool.yaml", text);
    }

    private static void refused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContainingAll(words);
    }

    @Test
    void aValueKnowsItsFileLineAndKeys() {
        Node yaml = yaml("years: 3\nmembers:\n  - id: a\n    age: 60\n");
        Node json = Node.parse("pool.json", "{\n\t\"members\": [\n\t\t{\"id\": \"a\",\n\"age\": 60}]}");

        assertThat(yaml.get("members").list().get(0).get("age").place()).isEqualTo("pool.yaml, line 4, members[0].age");
        assertThat(json.get("members").list().get(0).get("age").place()).isEqualTo("pool.json, line 4, members[0].age");
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "007", "1e3", "60", "1.10", "2024-01-31", "12:30", "0x1F", "True"})
    void anIdKeepsItsWrittenText(String id) {
        Node node = yaml("id: " + id).get("id");

        assertThat(node.text()).isEqualTo(id);
        assertThat(Shape.text().check(node).toJson().stringValue()).isEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource({"010, 10", "1e3, 1000", "+5, 5", "60.0, 60", "600_000, 600000", "'\"7\"', 7"})
    void wholeNumbersAreDecimal(String written, int value) {
        assertThat(yaml("n: " + written).get("n").integer()).isEqualTo(value);
    }

    @Test
    void aSeedKeepsEveryDigit() {
        assertThat(yaml("seed: 9007199254740993").get("seed").longInteger()).isEqualTo(9007199254740993L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ".nan | not a finite number",
                "-.inf | not a finite number",
                "1e999 | not a finite number",
                "1.9 | not a whole number",
                "1.00000000000000000001 | not a whole number",
                "3000000000 | too large",
                "3% | write 0.03",
                "1,5 | decimal point",
                "5d | not a number",
                "[1] | a list will not do"
            })
    void badNumbersAreRefusedInPlace(String written, String cause) {
        refused(() -> yaml("a: 1\nn: " + written).get("n").integer(), "pool.yaml, line 2, n: ", cause);
    }

    @Test
    void aKeyGivenTwiceIsRefused() {
        refused(() -> yaml("a: 1\nb: 2\na: 3"), "line 3", "'a' is given twice, first on line 1");
        refused(() -> Node.parse("p.json", "{\"a\": 1,\n\"a\": 2}"), "line 2", "given twice");
        refused(() -> yaml("{1: H, 01: D}").byYear(), "given twice");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-8, false",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void filesAreReadHoweverWindowsSavedThem(String charset, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "") + "id: Zoë\r\n\t\r\nage:\t60\t# years\r\n";
        Path file = Files.write(folder.resolve("pool.yaml"), text.getBytes(Charset.forName(charset)));

        Node node = Node.read(file, new Inputs());

        assertThat(node.get("id").text()).isEqualTo("Zoë");
        assertThat(node.get("age").integer()).isEqualTo(60);
        assertThat(node.get("age").place()).endsWith("line 3, age");
    }

    @Test
    void aCharacterOfTwoUnitsMayStraddleTheParsersBuffer() {
        for (String shift : new String[] {"", " "}) {
            assertThat(yaml("#" + shift + "\uD83D\uDE00".repeat(140_000) + "\na: 1")
                            .get("a")
                            .integer())
                    .isEqualTo(1);
        }
    }

    @Test
    void pathsAreRelativeToTheFileAndFilesAreRecorded() throws IOException {
        Path file = Files.writeString(folder.resolve("pool.yaml"), "file: data\\members.csv");
        Path abc = Files.write(folder.resolve("abc"), "abc".getBytes(UTF_8));
        Inputs inputs = new Inputs();

        assertThat(Node.read(file, inputs).get("file").path()).isEqualTo(folder.resolve("data/members.csv"));
        inputs.read(abc);
        inputs.read(folder.resolve("./abc"));

        // The first example of FIPS 180.
        String sha256 = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
        assertThat(inputs.files()).hasSize(2).contains(new Inputs.Source(abc, sha256, 3));
        refused(() -> inputs.read(folder.resolve("Pool.yml")), "no such file", "did you mean 'pool.yaml'?");
        refused(() -> inputs.read(folder), "this is a folder");
    }

    @Test
    void brokenSyntaxIsRefusedWithItsLine() {
        refused(() -> yaml("a:\n\tb: 1"), "line 2", "tab");
        refused(() -> yaml("a: 1\nb: {c: 1\nd: 2"), "not valid YAML", "line 2");
        refused(() -> yaml("a: \"C:\\data\""), "backslash");
        refused(() -> yaml("a: 1\n---\na: 2"), "line 3", "second document");
        refused(() -> Node.parse("p.json", "{\"a\": 1\n\"b\": 2}"), "p.json, line 2", "not valid JSON");
        refused(() -> yaml("PK\3\4\0\0"), "not a text file");
    }

    @Test
    void setReplacesAKeyPathAndUnfoldsABareId() {
        Node node = yaml("rule: gsa\nmembers: [{id: a, age: 60}, {id: b, age: 70}]");

        Node changed = node.set("--set", "rule.unit=5")
                .set("--set", "members[0].age=61")
                .set("--set", "members.b.age=71")
                .set("--set", "healthFactors={H: 1, D: 1.4}");

        assertThat(changed.toString())
                .isEqualTo("{'rule':{'id':'gsa','unit':5},'members':[{'id':'a','age':61},{'id':'b','age':71}],"
                                .replace('\'', '"')
                        + "\"healthFactors\":{\"H\":1,\"D\":1.4}}");
        assertThat(changed.get("rule").get("unit").place()).isEqualTo("--set, rule.unit");
        assertThat(node.get("rule").text()).isEqualTo("gsa");
        refused(() -> node.set("--set", "members[2].age=1"), "from 0 to 1");
        refused(() -> node.set("--set", "age"), "KEY=VALUE");
    }

    @Test
    void aPathFromTheCommandLineIsRelativeToTheWorkingFolder() {
        Node node = Node.parse("pool.yaml", "model: life-table", folder).set("--set", "model.file=q #1.csv");

        assertThat(node.get("model").get("file").path()).isEqualTo(Path.of("q #1.csv"));
    }

    @Test
    void aliasesAndMergeKeysWork() {
        Node node = yaml("a: &man {age: 60, sex: male}\nb: {age: 70, <<: *man}\nc: *man");

        assertThat(node.get("b").toString()).isEqualTo("{\"age\":70,\"sex\":\"male\"}");
        assertThat(node.get("c").get("age").integer()).isEqualTo(60);
    }

    @Test
    void aliasesCannotExpandPastTheLimitOrHoldThemselves() {
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
        for (int level = 1; level < 12; level++) {
            laughs.append("a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ", ").repeat(10) + "]\n");
        }

        refused(() -> yaml(laughs.toString()), "more than 500000 values");
        refused(() -> yaml("a: &a [*a]"), "no complete anchor");
    }

    @Test
    void aTagBuildsNothing() {
        assertThat(yaml("a: !!java.io.File x").get("a").text()).isEqualTo("x");
    }

    @Test
    void nestingAndSizeAreLimited() throws IOException {
        assertThat(yaml("a: " + "[".repeat(32) + "]".repeat(32)).get("a").isList())
                .isTrue();
        refused(() -> yaml("a: " + "[".repeat(33) + "]".repeat(33)), "more than 32 deep");
        refused(() -> yaml("[".repeat(100_000)), "more than 32 deep");

        Path large = folder.resolve("large.yaml");
        try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength(Limits.DOCUMENT_BYTES + 1L);
        }
        refused(() -> Node.read(large, new Inputs()), "limit of 8 MB");
    }
}
