package org.fairpool.engine.lifetable;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairpool.engine.lifetable.Fixtures.SELECT_CSV;
import static org.fairpool.engine.lifetable.Fixtures.SELECT_XML;
import static org.fairpool.engine.lifetable.Fixtures.axis;
import static org.fairpool.engine.lifetable.Fixtures.byAge;
import static org.fairpool.engine.lifetable.Fixtures.improvement;
import static org.fairpool.engine.lifetable.Fixtures.listed;
import static org.fairpool.engine.lifetable.Fixtures.part;
import static org.fairpool.engine.lifetable.Fixtures.read;
import static org.fairpool.engine.lifetable.Fixtures.row;
import static org.fairpool.engine.lifetable.Fixtures.xtbml;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairpool.api.Improvement;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SocietyTableTest {
    private static final String MORTALITY = "Annuitant Mortality";

    private static Life aged(int age) {
        return Life.of(age, Sex.MALE, 0);
    }

    @Test
    void emptyCellsEndASelectRowAndAnUltimatePartMayDeclareTwoAxes() {
        LifeTable table = read(SELECT_XML);
        assertThat(listed(table))
                .containsExactly(
                        "age 60, selected at 60: 0.1",
                        "age 61, selected at 60: 0.2",
                        "age 61, selected at 61: 0.15",
                        "age 62, selected at 61: 0.25",
                        "age 62, selected at 62: 0.3",
                        "age 61: 0.35",
                        "age 62: 0.4");
        assertThat(table.missing()).isEmpty();
        assertThat(table.q(aged(62), 60)).isEqualTo(0.4);
        assertThat(table.q(aged(61))).isEqualTo(0.35);
        assertThat(table.notes().get(0))
                .contains(
                        "Made up – Male",
                        "table 9",
                        Hashing.sha256().hashString(SELECT_XML, UTF_8).toString());
    }

    @Test
    void theFirstColumnIsTheFirstSelectYearWhetherItIsZeroOrOne() {
        for (int first = 0; first <= 1; first++) {
            String select =
                    part(axis("Age", 60, 60) + axis("Duration", first, first + 1), row(60, first, "0.1", "0.2"));
            LifeTable table = read(xtbml(MORTALITY, select, byAge(62, 62, 62, "1")));
            assertThat(new double[] {table.q(aged(60), 60), table.q(aged(61), 60)})
                    .containsExactly(0.1, 0.2);
        }
    }

    @Test
    void theExportGivesTheRatesOfItsTwin() {
        Inputs inputs = new Inputs();
        LifeTable export = read(SELECT_CSV.getBytes(Charset.forName("windows-1252")), inputs);
        assertThat(listed(export)).isEqualTo(listed(read(SELECT_XML.getBytes(UTF_16), inputs)));
        assertThat(export.name()).isEqualTo("Made up – Male");
        assertThat(inputs.warnings()).isEmpty();
    }

    @Test
    void theDataOutrankTheDeclaredAgesAndAreNotClosed() {
        Inputs inputs = new Inputs();
        LifeTable table =
                read(xtbml(MORTALITY, byAge(50, 120, 18, "9E-05", "0.4")).getBytes(UTF_8), inputs);
        assertThat(listed(table)).containsExactly("age 18: 9.0E-5", "age 19: 0.4");
        assertThat(inputs.warnings()).singleElement().asString().contains("50 to 120", "18 to 19");
    }

    @Test
    void theContentTypeSaysWhatATableIs() {
        String scale = xtbml("Projection Scale", byAge(60, 61, 60, "0.01", "0.02"));
        assertThatThrownBy(() -> read(scale)).hasMessageContaining("an improvement scale, not a life table");
        assertThat(improvement(scale).rate(aged(61))).isEqualTo(0.02);
        assertThat(improvement(scale).rate(aged(90))).isEqualTo(0.02);
        String misnamed = xtbml(MORTALITY, byAge(60, 60, 60, "0.01")).replace("Made up", "Projection Scale");
        assertThat(read(misnamed).q(aged(60))).isEqualTo(0.01);
        assertThatThrownBy(() -> improvement(misnamed)).hasMessageContaining("not an improvement scale");
        assertThatThrownBy(() -> read(xtbml("Termination Voluntary", byAge(60, 60, 60, "0.1"))))
                .hasMessageContainingAll("Termination Voluntary", "not a life table");
    }

    @Test
    void aScaleMayRunByYear() {
        Improvement scale = improvement(xtbml(
                "Projection Scale",
                part(axis("Age", 60, 60) + axis("Year", 2021, 2022), row(60, 2021, "0.5", "-0.25"))));
        assertThat(scale.factor(aged(60).inYear(2023), 2020)).isEqualTo(0.5 * 1.25 * 1.25);
        assertThat(scale.factor(aged(60).inYear(2020), 2021)).isEqualTo(2);
    }

    @Test
    void anAbridgedTableIsRefused() {
        String bands = part(axis("Age", 5, 10), "<Axis><Y t='5'>0.1</Y><Y t='10'>1</Y></Axis>");
        assertThatThrownBy(() -> read(xtbml(MORTALITY, byAge(0, 1, 0, "0.1", "0.1"), bands)))
                .hasMessageContaining("abridged");
    }

    @Test
    void anUltimateTableHasNoSelectPart() {
        assertThatThrownBy(() -> read("age,q\n60,0.1\n").q(aged(60), 60)).hasMessageContaining("no select part");
    }

    @Test
    void entitiesAreNeitherFetchedNorExpanded(@TempDir Path folder) throws IOException {
        Path rate = Files.writeString(folder.resolve("rate.txt"), "0.125");
        String xml = xtbml(MORTALITY, byAge(60, 60, 60, "&rate;"))
                .replace("<XTbML>", "<!DOCTYPE XTbML [<!ENTITY rate SYSTEM '" + rate.toUri() + "'>]><XTbML>");
        assertThatThrownBy(() -> read(xml)).hasMessageContainingAll("line 2", "never expanded or fetched");
        assertThatThrownBy(() -> read("<XTbML>" + "<a>".repeat(10_000))).hasMessageContaining("depth");
    }
}
