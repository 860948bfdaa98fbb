package org.fairpool.engine.lifetable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.Improvement;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.table.ReadOptions;
import org.fairpool.engine.table.Saved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up tables with stacked headings, blocks, cohorts and durations. A line ends at each tilde. */
class LayoutsTest {
    private final Inputs inputs = new Inputs();

    private LifeTable read(String lines, String choices) {
        ReadOptions options = ReadOptions.of(Node.parse("test", choices));
        return Saved.with(lines.replace('~', '\n').getBytes(UTF_8), file -> LifeTables.read(file, options, inputs));
    }

    /** Each rate as its sex's initial, age, any @year and any [select age]. */
    private static String brief(LifeTable table) {
        return table.rates().stream()
                .map(rate -> rate.sex().map(sex -> sex.id().substring(0, 1)).orElse("") + rate.age()
                        + (rate.year().isPresent() ? "@" + rate.year().getAsInt() : "")
                        + (rate.selectAge().isPresent() ? "[" + rate.selectAge().getAsInt() + "]" : "")
                        + "=" + (float) rate.q())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Males~age,qx~65,.2~~Females~age,qx~65,.1~Persons~65,.15   | {} | m65=0.2 f65=0.1
            Staff~age,qx~65,.1~Pensioners~age,qx~65,.2                | {part: Pensioners} | 65=0.2
            age,qx~2030~65,.2~2031~65,.1                              | {} | 65@2030=0.2 65@2031=0.1
            Age,Male,,Female,~,qx,ex,qx,ex~65,.2,18,.1,21             | {} | m65=0.2 f65=0.1
            ,2020,,2021,~Age,M,F,M,F~65,.4,.3,.2,.1                   | {} | m65@2020=0.4 m65@2021=0.2 f65@2020=0.3 f65@2021=0.1
            Alter;lx;ly~65;1000;1000~66;800;900                       | {} | m65=0.2 f65=0.1
            age,A,B~65,.2,.1                                          | {columns: {male: A, female: B}} | m65=0.2 f65=0.1
            age,Male,Male~65,.2,.1                                    | {columns: {q: '#3'}} | m65=0.1
            n,r~65,20                                                 | {columns: {age: n, q: r}, unit: per-cent} | 65=0.2
            age,2030,2031~65,1000,1000~66,800,900                     | {columns: {l: '*'}} | 65@2030=0.2 65@2031=0.1
            age,what,value~65,Survivors (lx),1000~66,Survivors (lx),800 | {} | 65=0.2
            x,q[x],qx+2~65,.1,.3                                      | {columns: {q: qx+2}} | 67=0.3
            age,2030,2031~years,%,%~65,20,10                          | {} | 65@2030=0.2 65@2031=0.1
            Year,65,66~2030,.1,.2                                     | {} | 65@2030=0.1 66@2030=0.2
            Central scenario~age,rate~65,.2                           | {} | 65=0.2
            ,Year of birth,~Age,1960,1961~65,.2,.1                    | {} | 65@2025=0.2 65@2026=0.1
            age,born 1960,born 1961~65,.2,.1                          | {} | 65@2025=0.2 65@2026=0.1
            cohort,age,qx~1960,65,.1~1960,66,.2                       | {} | 65@2025=0.1 66@2026=0.2
            Cohort life table~year,age,q~2025,65,.1~2026,66,.2        | {} | 65@2025=0.1 66@2026=0.2
            Expectancy at birth (year 2030)~age,2030~65,.1            | {} | 65@2030=0.1
            Made up, Males~,2030,2031,2032~65,.3,.2,.1                | {} | m65@2030=0.3 m65@2031=0.2 m65@2032=0.1
            Cohort life table~age,1960~65,.1                          | {cohort: false} | 65@1960=0.1
            x,q[x],q[x-1]+1,qx~65,.1,,~66,.15,.2,~67,,.25,.3          | {} | 65[65]=0.1 66[65]=0.2 66[66]=0.15 67[66]=0.25 67=0.3
            Issue age,1,2,Ultimate,Attained age~65,.1,.2,.3,67        | {} | 65[65]=0.1 66[65]=0.2 67=0.3
            issue age,duration,q~65,1,.1~65,2,.2~65,3,.3              | {} | 65[65]=0.1 66[65]=0.2 67=0.3
            Attained age,Duration 0,Durations 1+~65,.1,.2~66,.15,.3   | {} | 65[65]=0.1 66[66]=0.15 65=0.2 66=0.3
            [x],l[x],lx+1~65,1000,900~66,800,720                      | {} | 65[65]=0.1 66[66]=0.1 66=0.2
            """)
    void reads(String lines, String choices, String rates) {
        assertThat(brief(read(lines, choices))).isEqualTo(rates);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age,qx,qx female~65,.2,.1                                  | {} | `columns: {q: qx}`
            age,qx male,lx female~65,.2,1000                           | {} | `columns: {q: qx male}`
            age,Lx H,Lx F~65,1000,1000~66,800,900                      | {} | `columns: {q: Lx H}`
            age,Pensioner,,age,qx~65,.1,,0,.01~66,.2,,1,.001           | {} | `columns: {q: Pensioner}`
            age,Male A,Male non-A,Female A,Female non-A~65,.4,.3,.2,.1 | {} | `columns: {male: Male A}` `columns: {female: Female A}`
            Period and cohort life tables~age,1960~65,.1               | {} | `cohort: false` or `cohort: true`
            Staff~age,qx~65,.1~Pensioners~65,.2                        | {} | `part: Staff`
            age,class,qx~65,1,.1~65,2,.2~66,1,.1~66,2,.2               | {} | `where: {class: 1}`
            age,q~65,1.2~66,1.3~67,1.4                                 | {} | `unit: per-cent`
            age,q~65,12~66,13~67,14                                    | {} | `unit: per-mille`
            age,q~65,.1                                                | {columns: {q: age}} | cannot be 'q'
            age,q,d~65,.1,5                                            | {columns: {deaths: d}} | `columns: {exposure: HEADER}`
            age,q~65,.1                                                | {negate: true} | leave out `negate`
            age,q~65,.1                                                | {columns: {q: z}} | the columns are 'age', 'q'
            age,q~65,.1                                                | {columns: {rate: q}} | deaths, exposure
            """)
    void refusesAndEndsWithTheWayOut(String lines, String choices, String ending) {
        assertThatThrownBy(() -> read(lines, choices)).hasMessageEndingWith(ending);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age,qx,qx_smoker~65,.01,.02~66,.011,.022  | `columns: {q: qx_smoker}`
            Generational rates~age,2030~65,.01        | `cohort: true`
            Rates per 1000~age,q~10,.12~11,.13~12,.15 | `unit: per-mille`
            """)
    void warnsWhereTheRulesDecide(String lines, String ending) {
        read(lines, "{}");

        assertThat(inputs.warnings()).singleElement().asString().endsWith(ending);
    }

    private static String byAge(String header, IntToDoubleFunction figure) {
        return IntStream.range(60, 100)
                .mapToObj(age -> age + "," + figure.applyAsDouble(age))
                .collect(Collectors.joining("\n", "age," + header + "\n", ""));
    }

    private static double gompertz(int age) {
        return 1 - Math.exp(-Math.exp((age - 112) / 10.0));
    }

    @Test
    void ratesThatNoPopulationHasBringAWarning() {
        read(byAge("q", LayoutsTest::gompertz), "{}");
        read(byAge("q", age -> 5 * gompertz(age) / (1 + 4 * gompertz(age))), "{}");
        assertThat(inputs.warnings()).isEmpty();

        read(byAge("q", age -> 0.8), "{}");
        read(byAge("q", age -> gompertz(160 - age)), "{}");
        read(byAge("q", age -> gompertz(age) / 100), "{}");

        // At a steady 0.8, 0.5 + 0.2 / 0.8 years are left.
        assertThat(inputs.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("0.75 years to live at 65"),
                        warning -> assertThat(warning).contains("fall from age 60 to 95"),
                        warning -> assertThat(warning).contains("absurd life expectancy"));
    }

    private Improvement scale(String text, String key, Object value) {
        return Saved.with(
                text.getBytes(UTF_8),
                file -> LifeTables.improvement(Node.of("test", Map.of("path", file, key, value)), inputs));
    }

    @Test
    void aScaleThatOnlyRaisesMortalityIsRefusedUnlessTheUserSaysWhichWayItRuns() {
        String negative = "age,improvement\n65,-0.02\n66,0\n";
        Life man = Life.of(65, Sex.MALE, 0);

        assertThatThrownBy(() -> scale(negative, "decimal", "point"))
                .hasMessageEndingWith("decimal: point, negate: true}");
        assertThat(scale(negative, "negate", true).rate(man)).isEqualTo(0.02);
        assertThat(scale(negative, "negate", false).rate(man)).isEqualTo(-0.02);
        assertThatThrownBy(() -> scale(negative.replace("-", ""), "negate", true))
                .hasMessageContaining("only raises");
        assertThat(inputs.warnings()).isEmpty();

        scale("age,improvement\n65,-0.02\n66,0.001\n", "decimal", "point");
        scale("age,improvement\n65,0.9\n66,0.8\n", "decimal", "point");
        assertThat(inputs.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("raises mortality more"),
                        warning -> assertThat(warning).contains("85% a year"));
    }

    @Test
    void aCohortThatIsStillAliveIsNotClosedWhereItsRatesStop() {
        LifeTable table =
                read("cohort,age,q~1900,99,.4~1900,100,.5~1900,101,.6~1910,99,.3~1910,100,.~1910,101,.", "{}");
        LifeTable young = read("cohort,age,q~1900,60,.1~1900,61,.2~1900,62,.3~1902,60,.1~1902,61,.", "{}");
        Life man = Life.of(61, Sex.MALE, 0).inYear(1963);

        assertThat(table.q(Life.of(99, Sex.MALE, 0).inYear(2004))).isEqualTo(0.4);
        assertThat(young.closingAge(man)).isEqualTo(62);
        assertThatThrownBy(() -> young.q(man)).hasMessageContaining("age 61, in 1963 is missing");
    }

    @Test
    void cohortsListedByCalendarYearAreStillCohorts() {
        assertThat(read("year,age,q~2025,65,.1~2026,66,.2~2026,65,.1~2027,66,.2", "{}")
                        .birthYears())
                .containsExactly(1960, 1961);
        assertThat(read("year,age,q~2025,65,.1~2025,66,.2~2026,65,.1~2026,66,.2", "{}")
                        .birthYears())
                .isEmpty();
    }

    @Test
    void aSheetForOneSexIsNotDroppedBecauseItIsHarderToRead() {
        byte[] bytes = Saved.workbook(book -> {
            Saved.sheet(book, "Males", "n,r", "65,0.2");
            Saved.sheet(book, "Females", "age,q", "65,0.1");
        });

        assertThatThrownBy(() -> Fixtures.read(bytes, inputs)).hasMessageContainingAll("'Males'", "no column 'age'");
    }

    @Test
    void theSocietysSelectRatesMayBeByAttainedAge() {
        String attained = Fixtures.SELECT_XML.replaceFirst(
                "<MetaData>", "<MetaData><TableDescription>values of q[x-t]+t</TableDescription>");
        LifeTable table = read(attained, "{}");

        assertThat(List.of(table.q(Life.of(60, Sex.MALE, 0), 60), table.q(Life.of(61, Sex.MALE, 0), 60)))
                .containsExactly(0.1, 0.25);
        assertThat(brief(read(attained, "{part: 2}"))).isEqualTo("61=0.35 62=0.4");
    }
}
