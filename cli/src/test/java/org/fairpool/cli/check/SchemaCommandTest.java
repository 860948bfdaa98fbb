package org.fairpool.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SchemaCommandTest {
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private static JsonNode printed;
    private static Schema schema;

    @BeforeAll
    static void print() {
        printed = Cli.run("schema").succeeded().json();
        schema = REGISTRY.getSchema(printed);
    }

    private static Node example(String name) {
        return Node.read(Cli.file("examples/" + name + ".yaml"), new Inputs());
    }

    @Test
    void itIsAValidSchema() {
        // The validator carries its own copy of the meta-schema.
        Schema meta =
                REGISTRY.getSchema(SchemaLocation.of(printed.get("$schema").stringValue()));

        assertThat(meta.validate(printed)).isEmpty();
    }

    @Test
    void everyExampleIsValid() throws IOException {
        try (Stream<Path> files = Files.list(Cli.file("examples"))) {
            List<Path> examples =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();

            assertThat(examples)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(schema.validate(
                                    Node.read(file, new Inputs()).toJson()))
                            .as(file.toString())
                            .isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "intrest=0.03",
                "years=1.5",
                "fee=2",
                "rule=annuity",
                "model=life-table",
                "model.frailty=3",
                "plan.hurdel=0.01",
                "members[0].follows.x=H",
                "members[0].sex=other"
            })
    void aFaultIsInvalid(String change) {
        assertThat(schema.validate(example("alone").set("--set", change).toJson()))
                .isNotEmpty();
    }

    @Test
    void theSchemaOfOneKindRefusesTheOthersAndAllowsItsOwnName() {
        Schema contract = REGISTRY.getSchema(Cli.json("schema", "contract"));

        assertThat(contract.validate(example("endowment")
                        .set("--set", "$schema=fairpool.schema.json")
                        .toJson()))
                .isEmpty();
        assertThat(contract.validate(example("retiree").toJson())).isNotEmpty();
    }
}
