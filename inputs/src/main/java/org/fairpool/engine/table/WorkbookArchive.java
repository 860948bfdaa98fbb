package org.fairpool.engine.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.fairpool.api.BadInputException;

/** The XML parts of an .xlsx file. Elements go by their local names, which strict and ordinary workbooks share. */
final class WorkbookArchive implements Closeable {
    private static final int SMALL = 16 << 20;

    /** Takes each element as it opens, and may read on to its end. */
    interface Visitor {
        void visit(XMLStreamReader xml) throws XMLStreamException;
    }

    /**
     * One part's reference to another.
     *
     * @param type the last word of its type, such as {@code worksheet}
     */
    record Link(String id, String type, String part) {}

    private final String name;
    private final ZipFile zip;
    private final long limit;
    private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final XMLInputFactory factory = new InputFactoryImpl();

    WorkbookArchive(String name, byte[] bytes) throws IOException {
        this.name = name;
        this.zip = ZipFile.builder().setByteArray(bytes).get();
        this.limit = Math.min(TableLimits.UNPACKED_BYTES, Math.max(SMALL, (long) TableLimits.SWELLING * bytes.length));
        Collections.list(zip.getEntries()).forEach(part -> parts.put(resolve("", part.getName()), part));
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    /** Unpacks every part to nowhere, since a zip bomb lies about its sizes. */
    void checkSize() throws IOException {
        checkSize(parts.values().stream().mapToLong(ZipArchiveEntry::getSize).sum());
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry part : parts.values()) {
            try (InputStream stream = zip.getInputStream(part)) {
                for (int read = 0; read >= 0; read = stream.read(buffer)) {
                    total += read;
                    checkSize(total);
                }
            }
        }
    }

    private void checkSize(long total) {
        if (total > limit) {
            throw new BadInputException(
                    name,
                    "the workbook unpacks to more than the limit of " + (limit >> 20)
                            + " MB for its size; save the sheet as CSV");
        }
    }

    /** The part that lists the sheets. */
    String workbook() {
        return parts.keySet().stream()
                .filter(part -> part.matches("(?i)(?:[^/]*/)?workbook\\d*\\.xml"))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        name,
                        "this is an archive, not an .xlsx workbook; unpack it, or save the table as .xlsx or CSV"));
    }

    /** The parts to which one refers. */
    List<Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Link> links = new ArrayList<>();
        read(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            if (xml.getLocalName().equals("Relationship")) {
                String type = attribute(xml, "Type");
                links.add(new Link(
                        attribute(xml, "Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        resolve(folder, attribute(xml, "Target"))));
            }
        });
        return links;
    }

    private static String resolve(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    /** Shows a part's elements to a visitor, and refuses XML that declares entities. */
    void read(String part, Visitor visitor) throws IOException, XMLStreamException {
        if (!has(part)) {
            throw new IOException("There is no part " + part);
        }
        try (InputStream stream = zip.getInputStream(parts.get(part))) {
            XMLStreamReader xml = factory.createXMLStreamReader(stream);
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) {
                    throw new BadInputException(
                            name, "the workbook declares XML entities, which are never expanded; save it again");
                }
                if (event == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        }
    }

    /** An attribute in any namespace; empty if it is left out. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return Objects.requireNonNullElse(xml.getAttributeValue(i), "");
            }
        }
        return "";
    }

    /** Moves to the next element within the open one of this name, or else to that one's end. */
    static boolean nextWithin(XMLStreamReader xml, String parent) throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT
                && !(event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals(parent))) {
            event = xml.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
