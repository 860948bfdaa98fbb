package org.fairpool.papers.morbidity;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.Parameter;
import org.fairpool.cli.Cli;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.models.morbidity.HrsCohort;
import org.fairpool.papers.Disturbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class MorbidityCompressionTest {
    @Test
    void everyExpectancyMatchesAndEveryOtherCellIsAccountedFor() {
        JsonNode checks = Cli.json("reproduce", "morbidity-compression").get("checks");
        assertThat(checks)
                .hasSize(35)
                .noneMatch(check -> check.get("status").asString().equals("differs"));
        assertThat(checks)
                .filteredOn(check -> check.get("item").asString().contains("years"))
                .hasSize(24)
                .allMatch(check -> check.get("status").asString().equals("matches"));
    }

    @Test
    void everyCheckCanFail(@TempDir Path examples) throws IOException {
        Disturbed copy = Disturbed.copy(examples, "morbidity-compression")
                .edit("grid: 50", "stepsPerYear: 1\ngrid: 10")
                .edit("discount: 0.98", "discount: 0.97")
                .edit(", state: poor", "")
                .edit("model: .*", "model: {id: worse}");

        Disturbed.assertEachFailsOnce(new MorbidityCompression()
                .reproduce(copy.workbench(Catalog.builtIn().with(new Worse())))
                .checks());
    }

    /** The calibrated model with a tenth of those who would stay in good health falling ill. */
    private record Worse() implements HealthModel {
        private static final Parameter<Integer> COHORT =
                Parameter.integer("cohort", "Ignored").optional();

        @Override
        public String id() {
            return "worse";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(COHORT);
        }

        @Override
        public Basis basis(Arguments arguments) {
            Basis right = new HrsCohort().basis(Arguments.none());
            return new Basis() {
                @Override
                public List<String> states() {
                    return right.states();
                }

                @Override
                public int closingAge() {
                    return right.closingAge();
                }

                @Override
                public void bestEstimate(Life life, double[] row) {
                    right.bestEstimate(life, row);
                    row[1] += row[0] / 10;
                    row[0] *= 0.9;
                }
            };
        }
    }
}
