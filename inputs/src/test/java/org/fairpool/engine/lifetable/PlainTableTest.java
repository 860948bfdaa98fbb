package org.fairpool.engine.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.engine.lifetable.Fixtures.DATABASE;
import static org.fairpool.engine.lifetable.Fixtures.improvement;
import static org.fairpool.engine.lifetable.Fixtures.listed;
import static org.fairpool.engine.lifetable.Fixtures.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.table.Saved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,q\n60,0.1\n61,0.25",
                "x;Qx\n61;0,25\n60;0,1",
                "Age,q (%)\n60,10\n61,25",
                "age,1000 qx\n60,100\n61+,250",
                "Rates per 1,000\nage,q\n60,100\n61,250",
                "age,lx,Lx\n60,1000,950\n61,900,780\n62,675,600",
                "age,mx,qx,lx\n60,0.105,0.1,1000\n61,0.29,0.25,900",
                "\"\",\"qx\"\n\"60\",0.1\n\"61\",0.25",
                "\"qx\"\n\"60\" 0.1\n\"61\" 0.25",
                "age,px\n60,0.9\n61,0.75",
                "x,nqx\n60,0.1\n61 years and over,0.25",
                "Age (years),qx\n60–61,0.1\n61–62,0.25",
                "X,age,rate\n1,60,0.1\n2,61,0.25"
            })
    void readsRatesByAge(String text) {
        assertThat(listed(read(text))).containsExactly("age 60: 0.1", "age 61: 0.25");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,sex,q\n60,M,0.2\n60,F,0.1\n60,Total,0.15",
                "age,Male,Female\n60,0.2,0.1",
                "x,qx,qy\n60,0.2,0.1",
                "Alter;Männer;Frauen\n60;0,2;0,1",
                "age,M,F\n60,0.2,0.1",
                "age,qx_f,qx_m\n60,0.1,0.2",
                "age,male_qx,female_qx,qx\n60,0.2,0.1,0.15",
                ",Male,,Female,\nExact age,Death probability,Number of lives,Death probability,Number of lives\n60,0.2,1000,0.1,1000"
            })
    void readsRatesBySex(String text) {
        assertThat(listed(read(text))).containsExactly("age 60, male: 0.2", "age 60, female: 0.1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,age,q\n2020,60,0.2\n2021,60,0.1",
                "age,2020,2021\n60,0.2,0.1",
                "age,X2020,X2021\n60,0.2,0.1"
            })
    void readsRatesByYear(String text) {
        assertThat(listed(read(text))).containsExactly("age 60, in 2020: 0.2", "age 60, in 2021: 0.1");
    }

    @Test
    void readsSelectRatesByAgeAttained() {
        assertThat(listed(read("sex,year,selectAge,age,q\n,,60,60,0.1\n,,,61,0.2\n")))
                .containsExactly("age 60, selected at 60: 0.1", "age 61: 0.2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    age,q/60,6.4/61,70/62,450         | likely per mille
                    age,q/60,0.64/61,7/62,45          | in per cent or per mille
                    age,q/60,1000/61,990/62,900       | like survivors
                    age,m/60,6.4/61,7/62,8            | per mille
                    age,l/60,900/61,990               | more survivors
                    age,q/60,0.99/61,0.98/62,0.97     | `columns: {p: q}`
                    age,q/60,1/61,0.99/62,0.97        | `columns: {l: q}`
                    age,q/0-1,0.1/2-3,0.2/4-5,0.3     | abridged
                    age,q/60,-0.1                     | negative
                    age,q/60,0.1/60,0.2               | already has a rate
                    age,q/60,0.1/65,0.2/70,0.3        | abridged
                    age,q/0,0.1/1-4,0.2/5-9,0.3       | abridged
                    age,q/60,0.1/2000000000,0.2       | not an age
                    age,q,qx/60,0.1,0.2               | could each be
                    age,improvement/60,0.01           | an improvement scale
                    age,lapse/60,0.01                 | no column of death rates
                    age,q                             | no rows
                    age,q,duration/60,0.1,1/61,0.2,2  | select age
                    """)
    void refusesWithTheLikelyCause(String lines, String cause) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n'))).hasMessageContaining(cause);
    }

    @Test
    void centralRatesNeverPassOneAndAMissingRateIsNotZero() {
        LifeTable table = read(DATABASE);
        Life man = Life.of(108, Sex.MALE, 0).inYear(2000);
        assertThat(table.name()).isEqualTo("Nowhere, Death rates (period 1x1)");
        assertThat(table.q(man.after(1).inYear(2000))).isCloseTo(1 - Math.exp(-6), within(1e-15));
        assertThat(table.q(Life.of(110, Sex.FEMALE, 0).inYear(2030))).isCloseTo(1 - Math.exp(-0.6), within(1e-15));
        assertThat(table.q(Life.of(109, Sex.FEMALE, 0).inYear(2001))).isZero();
        assertThatThrownBy(() -> table.q(man)).hasMessageContaining("age 108, male, in 2000 is missing");
        assertThatThrownBy(() -> table.q(man.inYear(1999))).hasMessageContaining("not for 1999");
        assertThatThrownBy(() -> read(DATABASE.replace("Death rates", "Deaths")))
                .hasMessageContaining("not death rates");
        assertThat(read(DATABASE.replace("period", "cohort")).birthYears()).containsExactly(2000, 2001);
    }

    @Test
    void titlesGiveTheSex() {
        LifeTable table = read("""
                Made-up functions at 2 percent interest
                as if from a Trustees Report.
                Females
                ,,,,o,
                Year,x,q(x),l(x),e(x),12a(x)
                2018,0,0.005,100000,80.1,425.9
                """);
        assertThat(listed(table)).containsExactly("age 0, female, in 2018: 0.005");
        assertThatThrownBy(() -> table.forSex(Sex.MALE)).hasMessageContaining("no male rates");
    }

    @Test
    void aWorkbookMayHaveASheetAPeriodAndTheSexesSideBySide() {
        Inputs inputs = new Inputs();
        byte[] bytes = Saved.workbook(book -> {
            Saved.sheet(book, "Notes", "Number,Note", "1,Made up", "See the notes on the other sheets");
            Saved.sheet(
                    book, "2018-2020", "Tables", "Males,,,,Females", "age,mx,qx,,age,mx,qx", "0,0.9,0.4,,1,0.9,0.3,7");
            Saved.sheet(
                    book, "2017-2019", "Tables", "Males,,,,Females", "age,mx,qx,,age,mx,qx", "0,0.9,0.2,,1,0.9,0.1");
        });
        assertThat(listed(read(bytes, inputs)))
                .containsExactly(
                        "age 0, male, in 2018: 0.2",
                        "age 0, male, in 2019: 0.4",
                        "age 1, female, in 2018: 0.1",
                        "age 1, female, in 2019: 0.3");
        assertThat(inputs.warnings()).isEmpty();
    }

    @Test
    void eachSexMayHaveItsOwnFile(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("m.csv"), "age,q\n60,0.2\n");
        Files.writeString(folder.resolve("f.csv"), "age,male,female\n60,0.3,0.1\n");
        assertThat(listed(LifeTables.read(Node.parse("test", "{male: m.csv, female: f.csv}", folder), new Inputs())))
                .containsExactly("age 60, male: 0.2", "age 60, female: 0.1");
        assertThat(listed(LifeTables.read(Node.parse("test", "{path: f.csv, sex: male}", folder), new Inputs())))
                .containsExactly("age 60, male: 0.3");
    }

    @Test
    void readsAPlainScale() {
        Life woman = Life.of(60, Sex.FEMALE, 0);
        assertThat(improvement("age,male,female\n60,1.5%,-0.5%\n").rate(woman)).isEqualTo(-0.005);
        assertThatThrownBy(() -> improvement("age,improvement\n60,1.5\n")).hasMessageEndingWith("unit: per-cent}");
        assertThatThrownBy(() -> improvement("age,q\n60,0.01\n")).hasMessageContaining("yearly falls");
    }
}
