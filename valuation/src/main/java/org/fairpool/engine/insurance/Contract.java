package org.fairpool.engine.insurance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.ByState;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Node;
import org.jspecify.annotations.Nullable;

/**
 * A portfolio of like policies of term, whole-life or endowment insurance. Premiums fall at the start of a year, less
 * the discount of the state then held, and benefits at its end. Immutable.
 *
 * <pre>{@code
 * Contract contract = Contract.builder(basis, 30, 0.06).term(10).deathBenefit(10_000).build();
 * double premium = Valuation.of(contract).premium();
 * }</pre>
 */
public final class Contract {
    private final Builder terms;
    private final Outlook outlook;

    private Contract(Builder terms) {
        this.terms = terms;
        Basis basis = terms.basis;
        this.outlook = Outlook.of(new TermBasis(basis, Math.min(basis.closingAge(), age() + term())), life());
    }

    /**
     * Starts one whole-life policy with no benefits yet, for a man in the model's first state.
     *
     * @param age at issue
     * @param interest the yearly effective rate
     */
    public static Builder builder(Basis basis, int age, double interest) {
        return new Builder(basis, age, interest);
    }

    /** A builder that starts from this contract. */
    public Builder toBuilder() {
        return terms.copy(terms.basis);
    }

    /** The same benefits on one living state, {@code alive}, with no discounts and no loading. */
    public Contract traditional() {
        return terms.copy(new TraditionalBasis(this))
                .term(term())
                .startStates(Map.of("alive", 1.0))
                .discounts(Map.of())
                .loading(0)
                .build();
    }

    /** The health model. */
    public Basis basis() {
        return terms.basis;
    }

    /** The age at issue. */
    public int age() {
        return terms.age;
    }

    /** The years of cover. For whole life, the last is that of the model's closing age. */
    public int term() {
        return terms.term.orElse(terms.basis.closingAge() + 1 - terms.age);
    }

    /** Whether the cover lasts until everyone has died. */
    public boolean wholeLife() {
        return age() + term() > terms.basis.closingAge();
    }

    /** The yearly effective rate of interest. */
    public double interest() {
        return terms.interest;
    }

    /** What is paid at the end of the year of death. */
    public double deathBenefit() {
        return terms.deathBenefit;
    }

    /** What is paid to a survivor at the end of the term. */
    public double endowment() {
        return terms.endowment;
    }

    /** The share of the net premium that is added to it, ψ. */
    public double loading() {
        return terms.loading;
    }

    /** The number of policies in the portfolio. */
    public long policies() {
        return terms.policies;
    }

    Life life() {
        Life life = Life.of(terms.age, terms.sex, 0);
        return terms.start.isPresent() ? life.inYear(terms.start.getAsInt()) : life;
    }

    Outlook outlook() {
        return outlook;
    }

    /** The chance of each living state at issue. A status's share goes to its first sub-level. */
    double[] startShares() {
        List<String> states = terms.basis.states();
        double[] shares = new double[states.size() - 1];
        Map<String, Double> given = terms.startStates == null ? Map.of(states.get(0), 1.0) : terms.startStates.asMap();
        given.forEach((name, share) -> {
            int state = Math.max(0, states.indexOf(name));
            while (!states.get(state).equals(name) && !terms.basis.status(state).equals(name)) {
                state++;
            }
            shares[state] += share;
        });
        double sum = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / sum).toArray();
    }

    double[] discountByState() {
        return terms.discounts.over(terms.basis, 0);
    }

    /** Collects a contract's terms. Each has the name of its key in a contract file. */
    public static final class Builder {
        private final Basis basis;
        private int age;
        private double interest;
        private Sex sex = Sex.MALE;
        private OptionalInt start = OptionalInt.empty();
        private OptionalInt term = OptionalInt.empty();
        private double deathBenefit;
        private double endowment;
        private @Nullable ByState startStates;
        private ByState discounts = ByState.of(Map.of());
        private double loading;
        private long policies = 1;

        private Builder(Basis basis, int age, double interest) {
            this.basis = basis;
            this.age = age;
            this.interest = interest;
        }

        /** The age at issue. */
        public Builder age(int years) {
            age = years;
            return this;
        }

        /** The yearly effective rate of interest. */
        public Builder interest(double rate) {
            interest = rate;
            return this;
        }

        /** The sex of the insured. */
        public Builder sex(Sex insured) {
            sex = insured;
            return this;
        }

        /** The first calendar year, for a model that uses it. */
        public Builder start(int year) {
            start = OptionalInt.of(year);
            return this;
        }

        /** The years of cover, in place of the whole of life. */
        public Builder term(int years) {
            term = OptionalInt.of(years);
            return this;
        }

        /** What is paid at the end of the year of death. */
        public Builder deathBenefit(double amount) {
            deathBenefit = amount;
            return this;
        }

        /** What is paid to a survivor at the end of the term. */
        public Builder endowment(double amount) {
            endowment = amount;
            return this;
        }

        /** The chance of each status or sub-level at issue, Ω. They sum to 1, and those left out have none. */
        public Builder startStates(Map<String, Double> shares) {
            startStates = ByState.of(shares);
            return this;
        }

        /** The share taken off the premium in each status or sub-level: below 1, and negative for a surcharge. */
        public Builder discounts(Map<String, Double> shares) {
            discounts = ByState.of(shares);
            return this;
        }

        /** The share of the net premium that is added to it, ψ. */
        public Builder loading(double share) {
            loading = share;
            return this;
        }

        /** The number of policies in the portfolio. */
        public Builder policies(long count) {
            policies = count;
            return this;
        }

        /**
         * The contract.
         *
         * @throws BadInputException with every term that is out of range, or if the model lacks a rate that is needed
         */
        public Contract build() {
            Map<String, Object> terms = new HashMap<>(Map.of(
                    "interest", interest,
                    "age", age,
                    "deathBenefit", deathBenefit,
                    "endowment", endowment,
                    "discounts", discounts.asMap(),
                    "loading", loading,
                    "policies", policies));
            term.ifPresent(years -> terms.put("term", years));
            if (startStates != null) {
                terms.put("startStates", startStates.asMap());
            }
            Faults faults = new Faults();
            ContractChecks.check(
                    ContractChecks.TERMS.check(Node.of("contract", terms), faults), Optional.of(basis), faults);
            faults.throwIfAny();
            return new Contract(copy(basis));
        }

        private Builder copy(Basis on) {
            Builder copy = new Builder(on, age, interest);
            copy.sex = sex;
            copy.start = start;
            copy.term = term;
            copy.deathBenefit = deathBenefit;
            copy.endowment = endowment;
            copy.startStates = startStates;
            copy.discounts = discounts;
            copy.loading = loading;
            copy.policies = policies;
            return copy;
        }
    }
}
