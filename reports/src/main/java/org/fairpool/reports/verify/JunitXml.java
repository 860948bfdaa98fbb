package org.fairpool.reports.verify;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.fairpool.reports.output.Terminal;
import org.fairpool.verification.Finding;
import org.fairpool.verification.Verdict;

/** Verdicts as the XML that CI servers read: a suite for each plugin, and a test case for each invariant and warning. */
final class JunitXml {
    private final XMLStreamWriter xml;

    private JunitXml(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(List<Judged> judged, Writer out) throws IOException {
        try {
            new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).document(judged);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private void document(List<Judged> judged) throws XMLStreamException {
        xml.writeStartDocument();
        open("testsuites", 0);
        counts("fairpool verify", judged);
        for (Judged plugin : judged) {
            open("testsuite", 1);
            counts(plugin.id(), List.of(plugin));
            for (Finding finding : plugin.report().findings()) {
                testCase(plugin, finding);
            }
            for (String warning : VerifyResult.warnings(plugin)) {
                warning(plugin, warning);
            }
            close(1);
        }
        close(0);
        xml.writeCharacters("\n");
        xml.flush();
    }

    private void counts(String name, List<Judged> judged) throws XMLStreamException {
        List<Finding> findings =
                judged.stream().flatMap(one -> one.report().findings().stream()).toList();
        int tests = findings.size()
                + judged.stream()
                        .mapToInt(one -> VerifyResult.warnings(one).size())
                        .sum();
        long failures = findings.stream().filter(Finding::broken).count();
        long holding = findings.stream()
                .filter(finding -> finding.verdict() == Verdict.HOLDS)
                .count();
        xml.writeAttribute("name", Terminal.line(name));
        xml.writeAttribute("tests", Integer.toString(tests));
        xml.writeAttribute("failures", Long.toString(failures));
        xml.writeAttribute("errors", "0");
        xml.writeAttribute("skipped", Long.toString(tests - failures - holding));
    }

    /** An invariant that fails but is not claimed is skipped, as it is in a contract. */
    private void testCase(Judged plugin, Finding finding) throws XMLStreamException {
        openCase(plugin, finding.invariant());
        if (finding.verdict() != Verdict.HOLDS) {
            open(finding.broken() ? "failure" : "skipped", 3);
            boolean excused = finding.verdict() == Verdict.FAILS && !finding.claimed();
            xml.writeAttribute(
                    "message", legal(Terminal.line((excused ? "fails, but is not claimed: " : "") + finding.detail())));
            xml.writeCharacters(legal(Terminal.lines(finding.explanation())) + "\nseed "
                    + plugin.report().seed());
            xml.writeEndElement();
        }
        close(2);
    }

    private void warning(Judged plugin, String warning) throws XMLStreamException {
        openCase(plugin, "warning");
        open("skipped", 3);
        xml.writeAttribute("message", legal(Terminal.line(warning)));
        xml.writeEndElement();
        close(2);
    }

    private void openCase(Judged plugin, String name) throws XMLStreamException {
        open("testcase", 2);
        xml.writeAttribute("classname", Terminal.line(plugin.kind().word() + "." + plugin.id()));
        xml.writeAttribute("name", name);
    }

    /** A plugin's message may hold what XML cannot: half of a surrogate pair, or a non-character. */
    private static String legal(String text) {
        return text.replaceAll("[\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?");
    }

    private void open(String element, int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(element);
    }

    private void close(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeEndElement();
    }
}
