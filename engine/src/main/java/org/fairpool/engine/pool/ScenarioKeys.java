package org.fairpool.engine.pool;

import org.fairpool.engine.input.Limits;
import org.fairpool.engine.input.NumberShape;
import org.fairpool.engine.input.ObjectShape;
import org.fairpool.engine.input.Shape;
import org.fairpool.engine.table.Tables;

/** The keys of a scenario file, with their ranges, defaults and help. */
final class ScenarioKeys {
    static final int OLDEST = 200;

    /** A rate above 1 is far more often 3 written for 3% than meant. */
    static final NumberShape RATE = Shape.number().above(-1).atMost(1);

    static final NumberShape AGE = Shape.number().range(0, OLDEST);
    static final NumberShape BALANCE = Shape.number().range(0, 1e18);
    static final NumberShape COUNT = Shape.integer().range(0, Limits.MEMBERS);
    static final NumberShape TIME = Shape.integer().range(0, Limits.YEARS);
    static final NumberShape YEARS_IN_STATE = Shape.integer().range(0, OLDEST);
    static final NumberShape MULTIPLIER = Shape.number().range(0, 1e6);

    private static final NumberShape YEAR = Shape.integer().range(1, Limits.YEARS);
    private static final Shape FACTORS = Shape.byName(Shape.number().range(1e-6, 1e6));
    private static final Shape HEALTH_FACTORS = Shape.either(FACTORS, Shape.nonEmptyList(FACTORS));

    private static final Shape SEX = Shape.choice("male", "female", "m", "f");
    private static final Shape RATES = Shape.either(RATE, Shape.nonEmptyList(RATE));
    private static final ObjectShape SPOUSE = Shape.object()
            .required("age", AGE, "The spouse's age last birthday at joining")
            .optional("sex", SEX, "The spouse's sex")
            .required("share", Shape.probability(), "Share of the income that continues after the member's death")
            .optional("state", Shape.text(), "The spouse's health state at joining; by default the model's first");

    static final ObjectShape GROUP = Shape.object()
            .required("id", Shape.text(), "The group's name")
            .required("age", AGE, "Age last birthday at joining")
            .required("balance", BALANCE, "What each member pays in")
            .withDefault("count", COUNT, 1, "The number of members")
            .withDefault("sex", SEX, "male", "The members' sex")
            .optional("state", Shape.text(), "Health state at joining; by default the model's first")
            .withDefault("yearsInState", YEARS_IN_STATE, 0, "Whole years already spent in that state")
            .withDefault(
                    "joins",
                    Shape.either(
                            TIME,
                            Shape.object()
                                    .required("from", TIME, "The first time at which a fresh group joins")
                                    .required("to", TIME, "The last")),
                    0,
                    "The time of joining, from 0")
            .optional("return", RATE, "A fixed yearly return in place of the pool's, as 0.03 for 3%")
            .optional("plan", Shape.plugin("plan"), "A decumulation plan in place of the pool's")
            .withDefault("mortality", MULTIPLIER, 1, "Factor on actual death rates, which the pool does not expect")
            .withDefault("deathBenefitShare", Shape.probability(), 0, "Share of the grown balance that an estate keeps")
            .optional("deathBenefit", BALANCE, "An amount that an estate gets, if the grown balance allows")
            .optional("moneyBack", Shape.flag(), "Whether an estate gets what was paid in less the payments so far")
            .optional("spouse", SPOUSE, "A second life, to whom a share of the income continues")
            .optional("facts", Shape.byName(Shape.number()), "Columns of your own, which a rule may ask for")
            .optional("healthFactors", HEALTH_FACTORS, "Health factors in place of the pool's")
            .optional(
                    "withdrawals", Shape.byYear(Shape.probability()), "By year, the share withdrawn after the payment")
            .optional("follows", Shape.byYear(Shape.text()), "By year, the state that the members reach and stay in")
            .optional("reportAs", Shape.text(), "Groups with the same name here are reported as one");

    private static final ObjectShape MEMBER_FILE = Shape.object()
            .required("file", Tables.SHAPE, "A table whose rows are groups; the other keys are the rows' defaults")
            .optional("reportBy", Shape.text(), "A column; rows that agree in it are reported as one")
            .optional(
                    "bands",
                    Shape.nonEmptyList(Shape.number()),
                    "Rising cuts that part the 'reportBy' column into bands")
            .and(GROUP.allOptional())
            .optional("spouse", SPOUSE.allOptional(), "Defaults for the rows that have a spouse");

    private static final Shape RETURNS = Shape.either(
            Shape.object()
                    .optional("mean", RATE, "The mean yearly return; by default the interest")
                    .withDefault("volatility", Shape.number().range(0, 2), 0, "Its standard deviation"),
            Shape.object()
                    .required("file", Tables.SHAPE, "Yearly returns by path and year")
                    .optional(
                            "mix",
                            Shape.byName(Shape.probability()),
                            "Shares in columns of the file, rebalanced yearly"));

    private static final Shape SHOCK = Shape.object()
            .required("from", YEAR, "The first year of the pool that it hits")
            .required("to", YEAR, "The last")
            .required("mortality", MULTIPLIER, "Factor on actual death rates");

    static final Shape SCENARIO = Shape.object()
            .withDefault(
                    "format",
                    Shape.integer().range(1, 2),
                    1,
                    "The version of this format; 2 reads spouses and death benefits from member files")
            .optional("start", Shape.integer().range(1, 9000), "The first calendar year, if the model uses one")
            .required("years", YEAR, "The length of the run")
            .withDefault("paths", Shape.integer().range(1, Limits.PATHS), 1000, "The number of simulated paths")
            .withDefault("seed", Shape.longInteger(), 1, "The seed of all randomness")
            .required(
                    "interest",
                    RATES,
                    "Yearly effective rate, as 0.03 for 3%, or a list by year whose last rate holds on")
            .optional("returns", RETURNS, "What the pool earns, if not the interest")
            .optional(
                    "inflation",
                    Shape.either(RATE, Shape.nonEmptyList(RATE), Shape.text()),
                    "Yearly rise in prices, a list by year, or a column of the returns file")
            .optional(
                    "method",
                    Shape.choice("members", "counts"),
                    "Whether like members are drawn one by one, the default, or as counts")
            .required("model", Shape.plugin("model"), "The health model")
            .optional(
                    "pricing",
                    Shape.plugin("model"),
                    "The model by which the pool expects and prices, if not the true one")
            .required("rule", Shape.plugin("rule"), "The sharing rule")
            .optional("fallbackRule", Shape.plugin("rule"), "The rule of the years to which the first objects")
            .optional("reserve", BALANCE, "The opening reserve of a rule that keeps one")
            .required("plan", Shape.plugin("plan"), "The decumulation plan")
            .withDefault("fee", Shape.probability(), 0, "Share of each balance taken at the start of each year")
            .optional("healthFactors", HEALTH_FACTORS, "Growth by end state, rescaled to be fair; or a list by year")
            .optional("shocks", Shape.either(Shape.list(SHOCK), SHOCK), "Unexpected changes in death rates")
            .withDefault("scale", Shape.number().above(0).atMost(Limits.MEMBERS), 1, "Factor on every group's count")
            .required("members", Shape.nonEmptyList(Shape.either(GROUP, MEMBER_FILE)), "Groups, and files of groups");

    private ScenarioKeys() {}
}
