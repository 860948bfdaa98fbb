package org.fairpool.engine.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairpool.engine.table.Saved.numbers;
import static org.fairpool.engine.table.Saved.sheet;
import static org.fairpool.engine.table.Saved.texts;
import static org.fairpool.engine.table.Saved.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbooksTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";
    private static final byte[] SMALL = workbook(book -> sheet(book, "Pool", "id,balance", "a,1.234"));

    private static Table read(byte[] bytes) {
        return Saved.table(bytes, Map.of(), new Inputs());
    }

    @Test
    void cellsAreReadAsTheSpreadsheetShowsThem() {
        Table table = read(workbook(book -> {
            sheet(book, "Read me", "Made up for a test");
            Worksheet sheet =
                    sheet(book, "Pool", "Members", "", ",id,born,q (%),balance,died", ",7,,0.05,1.234,,,jotting");
            sheet.value(3, 2, LocalDate.of(1960, 8, 3));
            sheet.style(3, 2).format("dd/mm/yyyy").set();
            sheet.style(3, 3).format("0.00%").set();
            sheet.style(3, 4).format("[Red]#,##0.00 \"days\"").set();
            sheet.value(3, 5, true);
        }));
        assertThat(texts(table, "id")).containsExactly("7");
        assertThat(TablesTest.ages(table).age(0)).isEqualTo(64);
        assertThat(numbers(table, "q")).containsExactly(0.05);
        assertThat(numbers(table, "balance")).containsExactly(1.234);
        assertThat(table.column("died").flag(0)).isTrue();
        assertThat(table.place(0)).endsWith("sheet 'Pool', row 4");
    }

    @Test
    void aFormulaGivesItsSavedValueAndIsNeverBlank() throws IOException {
        assertThat(numbers(
                        read(edit(SMALL, SHEET, xml -> xml.replace("<v>1.234</v>", "<f>1+1</f><v>2</v>"))), "balance"))
                .containsExactly(2);
        Table unsaved = read(edit(SMALL, SHEET, xml -> xml.replace("<v>1.234</v>", "<f>1+1</f>")));
        assertThatThrownBy(() -> unsaved.column("balance")).hasMessageContaining("no saved value");
        Table scripted = read(edit(SMALL, SHEET, xml -> xml.replace("<v>1.234</v>", "<f>1+1</f><v></v>")));

        assertThatThrownBy(() -> numbers(scripted, "balance")).hasMessageContaining("no saved value");
        Table emptyText = read(edit(SMALL, SHEET, xml -> xml.replace("<v>1.234</v>", "<f>IF(1,\"\",2)</f><v></v>")));
        assertThat(emptyText.column("balance").isBlank(0)).isTrue();
        Table failed = read(edit(SMALL, SHEET, xml -> xml.replace("t=\"n\"><v>1.234", "t=\"e\"><v>#DIV/0!")));
        assertThatThrownBy(() -> numbers(failed, "balance")).hasMessageContaining("#DIV/0!");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            balance (£000) | 250000  | #,##0,                            | 250000
            balance (£000) | 250     | #,##0                             | 250000
            balance        | 250000  | #,##0,                            | 250000
            balance (£m)   | 2500000 | 0.0,,                             | 2500000
            balance        | 250     | 0"k"                              | 250000
            balance (£000) | 250000  | [>=1000000]0.0,,"m";[>=1000]0,"k" | 250000
            balance        | 6.4     | 0.0"‰"                            | 0.0064
            balance (%)    | 0.64    | 0.00\\%                           | 0.0064
            """)
    void aFormatsScaleIsAppliedOnce(String header, double stored, String format, double meant) {
        byte[] bytes = workbook(book -> {
            Worksheet sheet = sheet(book, "Pool", "id," + header, "a," + stored);
            sheet.style(1, 1).format(format).set();
        });

        assertThat(numbers(read(bytes), "balance")).containsExactly(meant);
    }

    @Test
    void aMergedValueHoldsInEachRowButAMergedTitleIsNoHeader() {
        Table table = read(workbook(book -> {
            Worksheet sheet = sheet(book, "Pool", "Members", "id,balance", ",£000", "a,5", "b");
            sheet.range(1, 0, 2, 0).merge();
            sheet.range(0, 0, 0, 1).merge();
            sheet.range(3, 1, 5, 1).merge();
        }));

        assertThat(numbers(table, "balance")).containsExactly(5000, 5000);
    }

    @Test
    void aZeroIsBelievedIfTheWorkbookOrItsColumnWasCalculated() throws IOException {
        byte[] book = edit(
                workbook(each -> sheet(each, "Pool", "balance,benefit", "7,8", "9,8")),
                SHEET,
                xml -> xml.replaceAll("<v>[78](?:\\.0)?</v>", "<f>A9</f><v>0</v>")
                        .replaceAll("<v>9", "<f>A9</f><v>9"));
        byte[] scripted = edit(
                book, "xl/workbook.xml", xml -> xml.replace("</workbook>", "<calcPr fullCalcOnLoad='1'/></workbook>"));

        assertThat(numbers(read(book), "benefit")).containsExactly(0, 0);
        assertThat(numbers(read(scripted), "balance")).containsExactly(0, 9);
        assertThatThrownBy(() -> read(scripted).column("benefit")).hasMessageContaining("yet to be calculated");
    }

    @Test
    void ofSeveralTablesTheUserChooses() {
        byte[] bytes = workbook(book -> {
            sheet(book, "Old", "id,balance", "a,1");
            sheet(book, "New", "id,balance", "a,2");
        });
        assertThatThrownBy(() -> read(bytes)).hasMessageContainingAll("'Old', 'New'", "`sheet: Old`");
        assertThat(numbers(Saved.table(bytes, Map.of("sheet", "new"), new Inputs()), "balance"))
                .containsExactly(2);
        assertThatThrownBy(() -> Saved.table(bytes, Map.of("sheet", "Neu"), new Inputs()))
                .hasMessageContaining("Old, New");
    }

    @Test
    void aZipBombAndEntitiesAreRefused() throws IOException {
        byte[] bomb = edit(SMALL, SHEET, xml -> xml + " ".repeat(17 << 20));
        assertThatThrownBy(() -> read(bomb)).hasMessageContaining("unpacks to more than the limit");
        byte[] entities =
                edit(SMALL, SHEET, xml -> xml.replaceFirst("<worksheet", "<!DOCTYPE w [<!ENTITY a 'b'>]><worksheet"));
        assertThatThrownBy(() -> read(entities)).hasMessageContaining("entities");
    }

    @Test
    void otherKindsOfFileSayWhatToSaveThemAs() {
        assertThatThrownBy(() -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae10000")))
                .hasMessageContaining(".xls workbook");
        assertThatThrownBy(() -> read("%PDF-1.7\n".getBytes(UTF_8))).hasMessageContaining("CSV or .xlsx");
        assertThatThrownBy(() -> read("<html><table></table></html>".getBytes(UTF_8)))
                .hasMessageContaining("web page");
        assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("empty");
    }

    static byte[] edit(byte[] book, String part, UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(book).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (var entry : Collections.list(in.getEntries())) {
                String xml = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().equals(part) ? change.apply(xml) : xml).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
