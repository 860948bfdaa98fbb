package org.fairpool.engine.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fairpool.api.BadInputException;

class DocumentPropertiesTest {
    private static final String YAML = """
            %YAML 1.2
            ---
            # A pool.
            interest: !!float 3e-2
            rule: {id: "g\\x73a", unit: [1, 'two']}
            factors: &f {H: 1, D: 1.4}
            members:
              - &a {id: a, age: 60, withdrawals: {1: 0.5}}
              - <<: *a
                id: >-
                  b
            """;
    private static final String JSON = """
            {"interest": 0.03, "open": true, "rule": {"id": "g\\u0073a"}, "fee": null,
             "members": [{"id": "a", "age": 60, "withdrawals": {"1": 0.5}}, {"file": "m.csv"}]}
            """;

    @Property(seed = "1", tries = 1000)
    void mangledBytesGiveAResultOrARefusalThatNamesTheFile(@ForAll("mangled") byte[] bytes) {
        for (String name : List.of("pool.yaml", "pool.json")) {
            try {
                Node checked = ShapeTest.POOL.check(Node.parse(name, Encodings.decode(bytes)));
                assertThat(checked.get("interest").number()).isFinite().isGreaterThan(-1);
            } catch (BadInputException refusal) {
                assertThat(refusal.faults())
                        .isNotEmpty()
                        .allMatch(fault ->
                                fault.startsWith(name) && !fault.contains("\n") && !fault.contains("Exception"));
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void anyNumberAndTextComeBackFromJson(@ForAll("finite") double number, @ForAll("texts") String text) {
        String json = Node.of("value", Map.of("number", number, "text", text))
                .toJson()
                .toString();

        Node read = Node.parse("value.json", json);

        assertThat(read.get("number").number() == number).as(json).isTrue();
        assertThat(read.get("text").text()).isEqualTo(text);
    }

    @Provide
    Arbitrary<Double> finite() {
        return Arbitraries.longs()
                .map(bits -> Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L))
                .filter(Double::isFinite);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().ascii().withChars("é€\u00A0\u2028").ofMaxLength(20);
    }

    @Provide
    Arbitrary<byte[]> mangled() {
        Arbitrary<byte[]> files = Arbitraries.of(YAML.getBytes(UTF_8), JSON.getBytes(UTF_8), YAML.getBytes(UTF_16));
        Arbitrary<Integer> bytes = Arbitraries.oneOf(
                Arbitraries.integers().between(0, 255),
                Arbitraries.of("{}[]:,&*!|>'\"%@#-?\\\t\n U9e.".chars().boxed().toList()));
        Arbitrary<int[]> edits = Combinators.combine(
                        Arbitraries.integers().between(0, 9999), bytes, Arbitraries.of(0, 1, 2))
                .as((place, value, kind) -> new int[] {place, value, kind});
        return Combinators.combine(files, edits.list().ofMinSize(1).ofMaxSize(5))
                .as(DocumentPropertiesTest::mangle);
    }

    /** Each edit changes, inserts or removes a byte. */
    private static byte[] mangle(byte[] file, List<int[]> edits) {
        StringBuilder bytes = new StringBuilder(new String(file, ISO_8859_1));
        for (int[] edit : edits) {
            int at = edit[0] * 31 % bytes.length();
            bytes.replace(at, edit[2] == 1 ? at : at + 1, edit[2] == 2 ? "" : Character.toString(edit[1]));
        }
        return bytes.toString().getBytes(ISO_8859_1);
    }
}
