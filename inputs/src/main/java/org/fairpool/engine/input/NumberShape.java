package org.fairpool.engine.input;

import org.fairpool.api.BadInputException;
import tools.jackson.databind.node.ObjectNode;

/** The shape of a finite number, with its bounds. Immutable. */
public final class NumberShape extends Shape {
    enum Type {
        NUMBER,
        INTEGER,
        LONG
    }

    private record Bound(double value, boolean included) {
        boolean isSet() {
            return Double.isFinite(value);
        }

        String shown() {
            return Scalars.show(value);
        }
    }

    private final Type type;
    private final Bound least;
    private final Bound most;

    private NumberShape(Type type, Bound least, Bound most) {
        this.type = type;
        this.least = least;
        this.most = most;
    }

    static NumberShape of(Type type) {
        return new NumberShape(
                type, new Bound(Double.NEGATIVE_INFINITY, true), new Bound(Double.POSITIVE_INFINITY, true));
    }

    /** With both bounds, included. Either may be infinite. */
    public NumberShape range(double from, double to) {
        return atLeast(from).atMost(to);
    }

    /** With a lower bound, included. */
    public NumberShape atLeast(double bound) {
        return new NumberShape(type, new Bound(bound, true), most);
    }

    /** With a lower bound, excluded. */
    public NumberShape above(double bound) {
        return new NumberShape(type, new Bound(bound, false), most);
    }

    /** With an upper bound, included. */
    public NumberShape atMost(double bound) {
        return new NumberShape(type, least, new Bound(bound, true));
    }

    /** With an upper bound, excluded. */
    public NumberShape below(double bound) {
        return new NumberShape(type, least, new Bound(bound, false));
    }

    @Override
    public boolean hasForm(Node node) {
        return node.isNumber();
    }

    @Override
    BadInputException wrongForm(Node node) {
        return node.isScalar() ? node.fault(Scalars.whyNotNumber(node.text())) : super.wrongForm(node);
    }

    @Override
    Node conform(Node node, Faults faults) {
        double number = node.number();
        boolean low = least.included() ? number < least.value() : number <= least.value();
        boolean high = most.included() ? number > most.value() : number >= most.value();
        if (low || high) {
            throw node.fault(
                    Names.quote(node.text()) + " is too " + (low ? "small" : "large") + "; give " + describe());
        }
        String text = switch (type) {
            case NUMBER -> Scalars.show(number);
            case INTEGER -> Integer.toString(node.integer());
            case LONG -> Long.toString(node.longInteger());
        };
        return new Node(node.place, new Node.Word(text));
    }

    @Override
    public String describe() {
        String noun = type == Type.NUMBER ? "a number" : "a whole number";
        if (least.isSet() && most.isSet() && least.included() && most.included()) {
            return least.equals(most) ? least.shown() : noun + " from " + least.shown() + " to " + most.shown();
        }
        String lower = least.isSet() ? (least.included() ? " of at least " : " above ") + least.shown() : "";
        String upTo = least.isSet() ? " at most " : " of at most ";
        String upper = most.isSet() ? (most.included() ? upTo : " below ") + most.shown() : "";
        return noun + lower + (least.isSet() && most.isSet() ? " and" : "") + upper;
    }

    @Override
    public ObjectNode schema() {
        ObjectNode schema = typed(type == Type.NUMBER ? "number" : "integer");
        if (least.isSet()) {
            schema.set(least.included() ? "minimum" : "exclusiveMinimum", Scalars.json(least.shown()));
        }
        if (most.isSet()) {
            schema.set(most.included() ? "maximum" : "exclusiveMaximum", Scalars.json(most.shown()));
        }
        return schema;
    }
}
