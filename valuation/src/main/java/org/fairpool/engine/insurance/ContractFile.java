package org.fairpool.engine.insurance;

import java.util.Locale;
import java.util.Optional;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.Shape;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Configured;

/**
 * A contract as read from YAML or JSON.
 *
 * @param contract what it describes
 * @param resolved its keys and values with the defaults filled in, for the record of a run
 */
public record ContractFile(Contract contract, Node resolved) {
    /** The keys of a contract file. */
    public static final Shape SHAPE = Shape.object()
            .withDefault("format", Shape.integer().range(1, 1), 1, "Version of the file's format")
            .required("model", Shape.plugin("model"), "Health model, whose best estimate is used")
            .optional("start", Shape.integer().range(0, 9999), "First calendar year, if the model uses it")
            .withDefault("sex", Shape.choice("male", "female"), "male", "Sex of the insured")
            .and(ContractChecks.TERMS);

    /**
     * Reads and checks a contract.
     *
     * @throws BadInputException with all its faults
     */
    public static ContractFile read(Node node, Catalog catalog, Inputs inputs) {
        Faults faults = new Faults();
        Node file = SHAPE.check(node, faults);
        Optional<Configured<Basis>> model = faults.attempt(() -> catalog.model(file.get("model"), inputs));
        Optional<Basis> basis = model.map(Configured::value);
        ContractChecks.check(file, basis, faults);
        faults.throwIfAny();
        try {
            Contract contract = terms(file, basis.orElseThrow()).build();
            // The standard table may lack rates that the model itself does not need.
            contract.traditional();
            return new ContractFile(
                    contract, file.with("model", model.orElseThrow().config()));
        } catch (BadInputException noRates) {
            throw noRates.at(file.get("model").place());
        }
    }

    private static Contract.Builder terms(Node file, Basis basis) {
        Contract.Builder contract = Contract.builder(
                        basis, file.get("age").integer(), file.get("interest").number())
                .sex(Sex.valueOf(file.get("sex").text().toUpperCase(Locale.ROOT)))
                .deathBenefit(file.get("deathBenefit").number())
                .endowment(file.get("endowment").number())
                .discounts(file.get("discounts").numbersByName())
                .loading(file.get("loading").number())
                .policies(file.get("policies").longInteger());
        file.find("start").map(Node::integer).ifPresent(contract::start);
        file.find("term").filter(Node::isNumber).map(Node::integer).ifPresent(contract::term);
        file.find("startStates").map(Node::numbersByName).ifPresent(contract::startStates);
        return contract;
    }
}
