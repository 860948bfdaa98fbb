package org.fairpool.engine.document;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.Shape;
import org.fairpool.engine.insurance.ContractFile;
import org.fairpool.engine.lifecycle.RetireeFile;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.Race;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The kinds of YAML or JSON file that Fairpool runs.
 *
 * <pre>
 * Node node = Node.read(file, inputs);
 * DocumentKind.of(node).check(node, catalog, inputs);
 * </pre>
 */
public enum DocumentKind {
    SCENARIO,
    CONTRACT,
    RETIREE;

    /**
     * The kind that knows the most of a document's keys.
     *
     * @throws BadInputException if no one kind does
     */
    public static DocumentKind of(Node document) {
        if (!document.isObject()) {
            throw document.fault(
                    "this is not a scenario, contract or retiree, which are keys and values in YAML or JSON");
        }
        long most = Stream.of(values())
                .mapToLong(kind -> kind.known(document))
                .max()
                .orElseThrow();
        List<DocumentKind> closest =
                Stream.of(values()).filter(kind -> kind.known(document) == most).toList();
        if (closest.size() > 1) {
            throw document.fault("its keys do not tell what this is; a scenario has 'members', a contract "
                    + "'deathBenefit' and a retiree 'wealth'. Add those keys, or say which it is with `as`");
        }
        return closest.get(0);
    }

    /** The kind as users write it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Makes every check that needs no run, of the document, its plugins and the files that it names.
     *
     * @return the document with its defaults filled in
     * @throws BadInputException with all its faults
     */
    public Node check(Node document, Catalog catalog, Inputs inputs) {
        return switch (this) {
            // Setting up the race makes every schedule, which holds the plans and the members to the model.
            case SCENARIO ->
                Scenario.read(document, catalog, inputs, Race::check).document();
            case CONTRACT -> ContractFile.read(document, catalog, inputs).resolved();
            case RETIREE -> RetireeFile.read(document, catalog, inputs).resolved();
        };
    }

    /** The JSON Schema of a document of any of some kinds, with the catalog's plugins and their parameters. */
    public static ObjectNode schema(List<DocumentKind> kinds, Catalog catalog) {
        ObjectNode schema =
                JsonNodeFactory.instance.objectNode().put("$schema", "https://json-schema.org/draft/2020-12/schema");
        if (kinds.size() == 1) {
            schema.setAll(kinds.get(0).ownSchema());
        } else {
            ArrayNode any =
                    schema.put("title", "Fairpool file").put("type", "object").putArray("anyOf");
            kinds.forEach(kind -> any.add(kind.ownSchema()));
        }
        return schema.set("$defs", catalog.schemaDefinitions());
    }

    private ObjectNode ownSchema() {
        ObjectNode schema = JsonNodeFactory.instance.objectNode().put("title", "Fairpool " + word());
        schema.setAll(shape().schema());
        schema.withObjectProperty("properties").putObject("$schema").put("type", "string");
        return schema;
    }

    private long known(Node document) {
        return shape().schema().path("properties").propertyNames().stream()
                .filter(document.entries()::containsKey)
                .count();
    }

    private Shape shape() {
        return switch (this) {
            case SCENARIO -> Scenario.SHAPE;
            case CONTRACT -> ContractFile.SHAPE;
            case RETIREE -> RetireeFile.SHAPE;
        };
    }
}
