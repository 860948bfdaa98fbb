package org.fairpool.engine.table;

import static org.fairpool.engine.table.WorkbookArchive.attribute;
import static org.fairpool.engine.table.WorkbookArchive.nextWithin;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.table.WorkbookArchive.Link;

/** Reads an .xlsx workbook: its list of sheets, and the texts, formats and settings that they share. */
final class Workbooks {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /**
     * What was found in a workbook.
     *
     * @param names of all its sheets, read or not
     * @param grids the chosen sheet, or else every visible one, by name
     */
    record Contents(List<String> names, List<Map.Entry<String, Grid>> grids) {}

    private record Tab(String name, boolean visible, String part) {}

    private final String name;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final Map<String, CellFormat> formatsById = new HashMap<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private boolean from1904;
    private boolean asksForCalculation;
    private long cellsSeen;

    private Workbooks(String name) {
        this.name = name;
    }

    static Contents read(String name, byte[] bytes, ReadOptions options) {
        try (WorkbookArchive archive = new WorkbookArchive(name, bytes)) {
            archive.checkSize();
            Workbooks book = new Workbooks(name);
            book.readSharedParts(archive);
            List<Map.Entry<String, Grid>> grids = new ArrayList<>();
            for (Tab tab : book.chosen(options.sheet())) {
                String place = name + ", sheet " + Names.quote(tab.name());
                grids.add(Map.entry(tab.name(), SheetReader.read(place, book, archive, tab.part())));
            }
            return new Contents(book.tabs.stream().map(Tab::name).toList(), grids);
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException damage) {
            // Damage shows as a number that is none, an index out of range, or whatever the parser happens to meet.
            throw new BadInputException(name, "the workbook is damaged; open it and save it again, as .xlsx or CSV");
        }
    }

    private void readSharedParts(WorkbookArchive archive) throws IOException, XMLStreamException {
        String workbook = archive.workbook();
        Map<String, String> worksheets = new HashMap<>();
        for (Link link : archive.links(workbook)) {
            if (link.type().equals("worksheet")) {
                worksheets.put(link.id(), link.part());
            } else if (link.type().equals("styles") && archive.has(link.part())) {
                archive.read(link.part(), this::readStyles);
            } else if (link.type().equals("sharedStrings") && archive.has(link.part())) {
                archive.read(link.part(), xml -> {
                    if (xml.getLocalName().equals("si")) {
                        texts.add(text(xml));
                    }
                });
            }
        }
        archive.read(workbook, xml -> {
            from1904 |= isTrue(xml, "date1904");
            asksForCalculation |= isTrue(xml, "fullCalcOnLoad");
            String part = xml.getLocalName().equals("sheet") ? worksheets.get(attribute(xml, "id")) : null;
            if (part != null) {
                tabs.add(new Tab(attribute(xml, "name"), attribute(xml, "state").matches("|visible"), part));
                TableLimits.check(name, tabs.size(), TableLimits.SHEETS, "sheets");
            }
        });
    }

    private static boolean isTrue(XMLStreamReader xml, String flag) {
        return attribute(xml, flag).matches("1|true");
    }

    /** Conditional formats have number formats of their own, which are passed over. */
    private void readStyles(XMLStreamReader xml) throws XMLStreamException {
        String list = xml.getLocalName();
        while ((list.equals("numFmts") || list.equals("cellXfs")) && nextWithin(xml, list)) {
            String id = attribute(xml, "numFmtId");
            if (xml.getLocalName().equals("numFmt")) {
                formatsById.put(id, CellFormat.of(attribute(xml, "formatCode")));
            } else if (xml.getLocalName().equals("xf")) {
                styles.add(formatsById.computeIfAbsent(
                        id, builtIn -> CellFormat.builtIn(builtIn.isEmpty() ? 0 : Integer.parseInt(builtIn))));
            }
        }
    }

    private List<Tab> chosen(Optional<String> wanted) {
        if (wanted.isEmpty()) {
            return tabs.stream().filter(Tab::visible).toList();
        }
        return List.of(tabs.stream()
                .filter(tab -> tab.name().strip().equalsIgnoreCase(wanted.get().strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        name,
                        "there is no sheet " + Names.quote(wanted.get()) + "; "
                                + Names.advice(
                                        wanted.get(),
                                        tabs.stream().map(Tab::name).toList()))));
    }

    /** The runs of text in the open element, without any guide to pronouncing them. */
    static String text(XMLStreamReader xml) throws XMLStreamException {
        String parent = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (nextWithin(xml, parent)) {
            phonetic |= xml.getLocalName().equals("rPh");
            if (xml.getLocalName().equals("t") && !phonetic) {
                text.append(xml.getElementText());
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    String sharedText(int index) {
        return texts.get(index);
    }

    CellFormat format(int style) {
        return style < styles.size() ? styles.get(style) : CellFormat.GENERAL;
    }

    /** Whether the workbook is to be calculated on opening, as are those that scripts write. */
    boolean asksForCalculation() {
        return asksForCalculation;
    }

    /** The 1900 system counts a 29 February 1900 that never was. */
    LocalDate date(long serial) {
        return from1904
                ? LocalDate.of(1904, 1, 1).plusDays(serial)
                : LocalDate.of(1899, 12, serial < 60 ? 31 : 30).plusDays(serial);
    }

    void countCells(int cells) {
        cellsSeen += cells;
        TableLimits.check(name, cellsSeen, TableLimits.CELLS, "cells");
    }
}
