package org.fairpool.papers.reproduce;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.fairpool.reports.result.Section;

/** What reproducing one paper found. The paper's code fills it in, from one thread. */
public final class Findings {
    /** A result of the paper that cannot be checked, and why. */
    public record Unchecked(String item, String reason) {}

    private final List<Check> checks = new ArrayList<>();
    private final List<Section> figures = new ArrayList<>();
    private final List<Unchecked> unchecked = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    public Findings check(Check check) {
        checks.add(check);
        return this;
    }

    /** One of the paper's figures redrawn, or a table, for the report. Begin its title with the paper's number for it. */
    public Findings figure(Section figure) {
        figures.add(figure);
        return this;
    }

    /** A result that is listed but is not a check, such as one whose inputs are not printed. */
    public Findings cannotCheck(String item, String reason) {
        unchecked.add(new Unchecked(item, reason));
        return this;
    }

    /** What a reader of the figures must know, such as a basis's notes. */
    public Findings addNotes(Collection<String> sentences) {
        notes.addAll(sentences);
        return this;
    }

    public List<Check> checks() {
        return List.copyOf(checks);
    }

    public List<Section> figures() {
        return List.copyOf(figures);
    }

    public List<Unchecked> unchecked() {
        return List.copyOf(unchecked);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }
}
