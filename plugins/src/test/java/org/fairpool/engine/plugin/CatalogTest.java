package org.fairpool.engine.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.entry;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.fairpool.api.Allocation;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.ByState;
import org.fairpool.api.Exposure;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Invariant;
import org.fairpool.api.Life;
import org.fairpool.api.Parameter;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.junit.jupiter.api.Test;

class CatalogTest {
    private static final Parameter<Double> POWER =
            Parameter.number("power", "Exponent").range(0, 4).withDefault(1.0);
    private static final Parameter<Integer> BANDS = Parameter.integer("bands", "How many");
    private static final Parameter<Integer> CLOSE =
            Parameter.integer("close", "Last age").withDefault(110);

    static class Rule implements SharingRule {
        private final String id;
        private final Consumer<Arguments> configure;
        private final List<Parameter<?>> parameters;

        Rule(String id, Consumer<Arguments> configure, Parameter<?>... parameters) {
            this.id = id;
            this.configure = configure;
            this.parameters = List.of(parameters);
        }

        Rule(String id, Parameter<?>... parameters) {
            this(id, arguments -> {}, parameters);
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public List<Parameter<?>> parameters() {
            return parameters;
        }

        @Override
        public SharingRule with(Arguments arguments) {
            configure.accept(arguments);
            return this;
        }

        @Override
        public Set<Invariant> claims() {
            return Set.of();
        }

        @Override
        public Allocation prepare(Exposure exposure) {
            return (outcome, credits) -> {};
        }
    }

    record Certain(int closingAge) implements HealthModel, Basis {
        @Override
        public String id() {
            return "certain";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(CLOSE);
        }

        @Override
        public Basis basis(Arguments arguments) {
            return new Certain(arguments.get(CLOSE));
        }

        @Override
        public List<String> states() {
            return List.of("alive", "dead");
        }

        @Override
        public void bestEstimate(Life life, double[] row) {
            row[0] = 1;
        }
    }

    static final class Hangs extends Rule {
        Hangs() throws InterruptedException {
            super("hangs");
            new Semaphore(0).acquire();
        }
    }

    private static Configured<SharingRule> rule(Catalog catalog, String text) {
        return catalog.rule(Node.parse("p.yaml", "rule: " + text).get("rule"), new Inputs());
    }

    private static List<String> faults(Catalog catalog, String text) {
        return catchThrowableOfType(BadInputException.class, () -> rule(catalog, text))
                .faults();
    }

    @Test
    void defaultsGoIntoTheRecordButAreNotGiven() {
        Configured<SharingRule> rule = rule(Catalog.of(new Rule("mine", POWER)), "mine");

        assertThat(rule.config().toString()).isEqualTo("{\"id\":\"mine\",\"power\":1}");
        assertThat(rule.config().place()).isEqualTo("p.yaml, line 1, rule");
        assertThat(rule.arguments().given(POWER)).isFalse();
    }

    @Test
    void eachPlainKindOfParameterGetsItsValue() {
        Parameter<Boolean> flag = Parameter.flag("flag", "");
        Parameter<String> text = Parameter.text("text", "");
        Parameter<String> choice = Parameter.choice("choice", "", "no", "some");
        Parameter<List<String>> names = Parameter.names("names", "");
        Parameter<List<Double>> numbers = Parameter.numbers("numbers", "");
        Parameter<List<List<Double>>> matrix = Parameter.matrix("matrix", "");
        Parameter<ByState> states = Parameter.byState("states", "");
        Parameter<Map<String, Double>> byName = Parameter.byName("byName", "");
        Parameter<Map<String, String>> texts = Parameter.textByName("texts", "");
        Catalog catalog = Catalog.of(
                new Rule("all", POWER, BANDS, flag, text, choice, names, numbers, matrix, states, byName, texts));

        Arguments arguments = rule(
                        catalog,
                        "{id: all, power: 2, bands: 3, flag: no, text: 007, choice: no, names: [1, b], numbers: [1, 2.5],"
                                + " matrix: [[1, 2], [3, 4]], states: {H: 1}, byName: {z: 1, a: 2}, texts: {x: 01}}")
                .arguments();

        assertThat(arguments.get(POWER)).isEqualTo(2.0);
        assertThat(arguments.get(BANDS)).isEqualTo(3);
        assertThat(arguments.get(flag)).isFalse();
        assertThat(arguments.get(text)).isEqualTo("007");
        assertThat(arguments.get(choice)).isEqualTo("no");
        assertThat(arguments.get(names)).containsExactly("1", "b");
        assertThat(arguments.get(numbers)).containsExactly(1.0, 2.5);
        assertThat(arguments.get(matrix)).containsExactly(List.of(1.0, 2.0), List.of(3.0, 4.0));
        assertThat(arguments.get(states).asMap()).containsExactly(entry("H", 1.0));
        assertThat(arguments.get(byName)).containsExactly(entry("z", 1.0), entry("a", 2.0));
        assertThat(arguments.get(texts)).containsExactly(entry("x", "01"));
    }

    @Test
    void aValueGoesToTheAlternativeWhoseFormItHas() {
        Parameter<String> label = Parameter.text("uplift", "A label");
        Parameter<Double> number = Parameter.number("uplift", "For all").range(0, 9);
        Parameter<String> fair = Parameter.choice("uplift", "Fair", "fair");
        Parameter<ByState> states = Parameter.byState("uplift", "By state");
        Catalog catalog = Catalog.of(new Rule("r", label, number, fair, states));

        assertThat(rule(catalog, "{id: r, uplift: 2}").arguments().find(number)).contains(2.0);
        assertThat(rule(catalog, "{id: r, uplift: Fair}").arguments().find(fair))
                .contains("fair");
        assertThat(rule(catalog, "{id: r, uplift: x}").arguments().find(label)).contains("x");
        assertThat(rule(catalog, "{id: r, uplift: {D: 2}}").arguments().find(states))
                .isPresent();
        assertThat(faults(catalog, "{id: r, uplift: 10}"))
                .singleElement()
                .asString()
                .contains("from 0 to 9");
        assertThat(faults(catalog, "{id: r, uplift: {D: x}}"))
                .singleElement()
                .asString()
                .contains("uplift.D");
    }

    @Test
    void pluginsNestAndAllTheirFaultsComeAtOnce() {
        Parameter<SharingRule> inner = Parameter.rule("inner", "");
        Parameter<Basis> model = Parameter.model("model", "");
        Catalog catalog = Catalog.of(new Rule("outer", BANDS, inner, model), new Rule("mine", POWER), new Certain(0));

        Configured<SharingRule> outer =
                rule(catalog, "{id: outer, bands: 2, inner: mine, model: {id: certain, close: 99}}");

        assertThat(outer.arguments().get(inner).id()).isEqualTo("mine");
        assertThat(outer.arguments().get(model).closingAge()).isEqualTo(99);
        assertThat(outer.config().get("inner").get("power").number()).isEqualTo(1);
        assertThat(faults(catalog, "{id: outer, band: 2, inner: {id: mine, power: 5}, model: mine}"))
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("rule.band", "did you mean 'bands'?"),
                        fault -> assertThat(fault).contains("rule.inner.power", "from 0 to 4"),
                        fault -> assertThat(fault).contains("rule.model", "'mine' is a rule, not a model", "certain"));
    }

    @Test
    void someArgumentsMayBeFixedAndRequiredOnesLeftOut() {
        Catalog catalog = Catalog.of(new Rule("mine", POWER, BANDS));
        Node values = Node.of("--set", Map.of()).set("--set", "power=3");

        Arguments arguments = catalog.arguments(catalog.get("mine"), values, new Inputs());

        assertThat(arguments.get(POWER)).isEqualTo(3.0);
        assertThat(arguments.given(BANDS)).isFalse();
    }

    @Test
    void anUnknownIdListsThoseInstalled() {
        assertThat(faults(Catalog.of(new Rule("proportional"), new Rule("gsa"), new Certain(0)), "proportinal"))
                .containsExactly("p.yaml, line 1, rule: there is no rule 'proportinal'; did you mean 'proportional'? "
                        + "Use one of gsa, proportional, or add your own with `plugin`");
    }

    @Test
    void aPluginsRefusalIsPlacedAndItsCrashIsNamed() {
        Catalog catalog = Catalog.of(
                new Rule("refuses", arguments -> {
                    throw new BadInputException("give more");
                }),
                new Rule("crashes", arguments -> {
                    throw new NoSuchMethodError("'double org.fairpool.api.Exposure.reserve()'");
                }));

        assertThat(faults(catalog, "refuses")).containsExactly("p.yaml, line 1, rule: give more");
        assertThatThrownBy(() -> rule(catalog, "crashes"))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("'crashes'", "p.yaml, line 1", "newer version", "Exposure.reserve()");
    }

    @Test
    void aPluginThatHangsWhileLoadingIsAbandoned() {
        Declared declared = new Declared(PluginKind.RULE, Hangs.class.getName(), Hangs.class.getClassLoader(), "x.jar");

        assertThatThrownBy(() -> declared.install(Duration.ofMillis(1)))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("Hangs", "did not finish");
    }
}
