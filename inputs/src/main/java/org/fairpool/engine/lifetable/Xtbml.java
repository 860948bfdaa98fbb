package org.fairpool.engine.lifetable;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.lifetable.SocietyTable.Axis;
import org.fairpool.engine.lifetable.SocietyTable.Cell;
import org.fairpool.engine.lifetable.SocietyTable.Part;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XTbML. A document type is refused, so no entity is ever expanded or fetched. */
final class Xtbml {
    private static final int MOST_CHARACTERS = 8 << 20;
    private static final int MOST_NESTING = 32;
    private static final int LONGEST_NUMBER = 100;

    private final String file;

    private Xtbml(String file) {
        this.file = file;
    }

    static SocietyTable read(String file, String text) {
        Xtbml reader = new Xtbml(file);
        Element root = reader.parse(text);
        if (!name(root).equalsIgnoreCase("XTbML")) {
            throw new BadInputException(
                    file, "this is XML or a web page, but not XTbML; give the table as XTbML, CSV or .xlsx");
        }
        List<Element> about = children(List.of(root), "ContentClassification");
        return new SocietyTable(
                file,
                text(about, "TableName"),
                text(about, "TableIdentity"),
                text(about, "ProviderName"),
                text(about, "ContentType"),
                children(List.of(root), "Table").stream().map(reader::part).toList());
    }

    private Element parse(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new BadInputException(
                    file,
                    "the file is larger than the limit of " + (MOST_CHARACTERS >> 20)
                            + " MB for XML; give a smaller one");
        }
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", MOST_NESTING);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(text))).getDocumentElement();
        } catch (SAXException | IOException malformed) {
            throw new BadInputException(
                    file + (malformed instanceof SAXParseException at ? ", line " + at.getLineNumber() : ""),
                    String.valueOf(malformed.getMessage()).contains("DOCTYPE")
                            ? "the file has a DOCTYPE, whose entities are never expanded or fetched; give plain XTbML"
                            : "the XML is damaged (" + malformed.getMessage() + "); download the table again");
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private Part part(Element table) {
        List<Element> metadata = children(List.of(table), "MetaData");
        List<Axis> axes = children(metadata, "AxisDef").stream()
                .map(axis -> new Axis(
                        text(List.of(axis), "AxisName").isEmpty()
                                ? axis.getAttribute("id")
                                : text(List.of(axis), "AxisName"),
                        text(List.of(axis), "MinScaleValue"),
                        text(List.of(axis), "MaxScaleValue")))
                .toList();
        List<Cell> cells = new ArrayList<>();
        for (Element outer : children(children(List.of(table), "Values"), "Axis")) {
            List<Element> inner = children(List.of(outer), "Axis");
            if (!children(inner, "Axis").isEmpty()) {
                throw new BadInputException(
                        file, "a part has more than two axes; give rates by age, and by duration or year");
            }
            List<Element> values = children(inner.isEmpty() ? List.of(outer) : inner, "Y");
            for (Element y : values) {
                cells.add(
                        outer.hasAttribute("t")
                                ? new Cell(position(outer), OptionalInt.of(position(y)), value(y, position(outer)))
                                : new Cell(position(y), OptionalInt.empty(), value(y, position(y))));
            }
        }
        return new Part(text(metadata, "TableDescription"), axes, text(metadata, "ScalingFactor"), cells);
    }

    private int position(Element element) {
        String text = element.getAttribute("t").strip();
        if (!text.matches("\\d{1,4}")) {
            throw new BadInputException(
                    file, "t=" + Names.quote(text) + " is not an age, duration or year; give a whole number");
        }
        return Integer.parseInt(text);
    }

    private double value(Element y, int age) {
        String text = y.getTextContent().strip();
        try {
            if (text.length() <= LONGEST_NUMBER) {
                return text.isEmpty() ? Double.NaN : new BigDecimal(text).doubleValue();
            }
            throw new NumberFormatException();
        } catch (NumberFormatException notNumber) {
            throw new BadInputException(
                    file + ", age " + age, Names.quote(text) + " is not a number; give one, such as 0.00125");
        }
    }

    private static String text(List<Element> parents, String name) {
        return children(parents, name).stream()
                .findFirst()
                .map(element -> element.getTextContent().strip())
                .orElse("");
    }

    private static List<Element> children(List<Element> parents, String name) {
        List<Element> found = new ArrayList<>();
        for (Element parent : parents) {
            for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
                if (child instanceof Element element && name(element).equalsIgnoreCase(name)) {
                    found.add(element);
                }
            }
        }
        return found;
    }

    private static String name(Element element) {
        return element.getLocalName();
    }
}
