package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Loss;
import org.fairpool.api.SharingRule;
import org.fairpool.api.Survivor;
import org.fairpool.api.Table;
import org.fairpool.engine.plugin.PluginException;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.settlement.MemberRow.States;
import org.jspecify.annotations.Nullable;

/**
 * A scheme's whole year end: growth, both rounds of sharing, and each survivor's new pension, to the last digit.
 *
 * <pre>
 * Scheme scheme = Scheme.read(Node.read(file, inputs), catalog, inputs);
 * YearEnd year = YearEnd.of(YearStart.of(members, scheme, YearFacts.NONE.growing(0.04), inputs));
 * BigDecimal pension = year.statements().get(0).payment();
 * </pre>
 */
public final class YearEnd {
    final YearStart start;
    final EndStates ends;
    /** What each survivor's plan remembers. */
    final double[][] memories;

    private final SharingRound round;
    private final SettledRound first;
    private final BigDecimal[] secondLosses;
    private final BigDecimal[] secondCredits;
    private final Statement[] statements;
    private final boolean[] fellShort;
    private final Reconciliation reconciliation;
    private final boolean keepsReserve;
    /** Whether the rule gives estates nothing, so that a survivor expects more than their expected loss. */
    private final boolean survivorsOnly;

    private final List<String> warnings = new ArrayList<>();

    private YearEnd(YearStart start, SharingRule rule, @Nullable Table deaths) {
        int size = start.rows.size();
        this.start = start;
        this.ends = new EndStates(start, deaths);
        List<SharingRule> rules = List.of(rule);
        this.round = start.round(rules);
        this.keepsReserve = start.keepsReserve(rules);
        this.first = settle(
                round, start.serving(rule, round), IntStream.range(0, size).toArray());
        this.survivorsOnly = first.survivorsOnly();
        this.secondLosses = new BigDecimal[size];
        this.secondCredits = new BigDecimal[size];
        Arrays.fill(secondLosses, start.zero());
        Arrays.fill(secondCredits, start.zero());
        shareSecondRounds();
        this.memories = new double[size][0];
        this.fellShort = new boolean[size];
        this.statements = new Statement[size];
        start.accounts.forEach((account, member) -> statements[member] = statement(account, member));
        this.reconciliation =
                Reconciliation.of(statements(), start.reserve(rules), first.credits.toReserve(), start.zero());
        remark();
    }

    /**
     * Settles the year under the scheme's rule, by the fates in its register.
     *
     * @throws BadInputException with the faults of those cells, or if the rule declines the pool
     * @throws PluginException if the rule or a plan throws, leaks money, or gives an amount that is not a number
     */
    public static YearEnd of(YearStart start) {
        return of(start, start.scheme.scenario().rule(), null);
    }

    /** The same under any rule, and with any table that lists the dead by {@code id}. */
    public static YearEnd of(YearStart start, SharingRule rule, @Nullable Table deaths) {
        return new YearEnd(start, rule, deaths);
    }

    private SettledRound settle(SharingRound among, SharingRule rule, int[] members) {
        int death = among.exposure().states() - 1;
        int[] endStates = IntStream.of(members)
                .map(member -> ends.of(member).allDead() ? death : endIndex(member))
                .toArray();
        SettledRound settled = new SettledRound(among, rule, endStates, start.year.decimals);
        warnings.addAll(settled.credits.warnings());
        return settled;
    }

    private int endIndex(int member) {
        return start.rows.get(member).index(start.basis, ends.of(member));
    }

    /** Those whose plans name the same rule share with each other. */
    private void shareSecondRounds() {
        Map<Plan, SharingRule> rules = new HashMap<>();
        Map<Object, List<Integer>> sharers = new LinkedHashMap<>();
        Loss[] losses = new Loss[round.size()];
        Arrays.fill(losses, Loss.onDeath(0, 0));
        for (int member = 0; member < losses.length; member++) {
            Loss loss = start.secondLosses[member];
            if (loss != null) {
                losses[member] = loss;
                Plan plan = start.rows.get(member).plan();
                sharers.computeIfAbsent(
                                plan.secondRuleKey(rules.computeIfAbsent(plan, this::secondRule)),
                                key -> new ArrayList<>())
                        .add(member);
            }
        }
        for (List<Integer> together : sharers.values()) {
            int[] members = together.stream().mapToInt(member -> member).toArray();
            SharingRound among =
                    round.with(new Losses.ByState(losses), round.rates()).subset(members);
            SettledRound settled =
                    settle(among, secondRule(start.rows.get(members[0]).plan()), members);
            for (int i = 0; i < members.length; i++) {
                secondLosses[members[i]] = settled.loss(i);
                secondCredits[members[i]] = settled.credits.of(i);
            }
        }
    }

    private SharingRule secondRule(Plan plan) {
        String id = plan.plugin().id();
        String where = "on " + round.place();
        SharingRule rule = PluginException.guard(id, where, () -> plan.plugin().secondRule(plan.arguments()))
                .orElseThrow(() -> new PluginException(
                        id, where, "it declares a second round, but its secondRule() names no rule to share it"));
        if (rule.keepsReserve()) {
            throw new BadInputException(
                    plan.place(),
                    "the rule '" + rule.id() + "' keeps a reserve, and a second round has none; choose another");
        }
        return rule;
    }

    private Statement statement(Survivor account, int member) {
        MemberRow row = start.rows.get(member);
        Accounts accounts = start.accounts;
        BigDecimal loss = first.loss(member);
        BigDecimal credit = first.credits.of(member);
        BigDecimal balance = accounts.grown(member)
                .subtract(loss)
                .add(credit)
                .subtract(secondLosses[member])
                .add(secondCredits[member]);
        boolean died = ends.of(member).allDead();
        BigDecimal zero = start.zero();
        Pension pension = died
                ? new Pension(zero, zero, zero, zero)
                : pay(account, member, balance, credit.add(secondCredits[member]));
        double last = row.history().lastPayment();
        BigDecimal fee = accounts.fee(member);
        LateDeath late = LateDeath.of(start, ends, member, account, credit);
        return new Statement(
                round.id(member),
                died,
                loss,
                credit,
                balance,
                round.exposure().deathProbability(member),
                round.exposure().expectedLoss(member),
                pension.amount(),
                Double.isNaN(last) ? null : start.year.money(last),
                last > 0 && !died ? 100 * (pension.amount().doubleValue() - last) / last : Double.NaN,
                name(row, row.states()),
                name(row, ends.of(member)),
                row.plan().plugin().id(),
                row.part(),
                accounts.opening(member),
                fee,
                accounts.grown(member).subtract(accounts.opening(member)).add(fee),
                secondLosses[member],
                secondCredits[member],
                died ? zero : balance.subtract(pension.amount()),
                pension.fromReturn(),
                pension.fromState(),
                pension.fromSharing(),
                late == null ? null : late.day().toString(),
                late == null ? null : late.overpaid(),
                late == null ? null : late.remark());
    }

    private record Pension(BigDecimal amount, BigDecimal fromReturn, BigDecimal fromState, BigDecimal fromSharing) {}

    /** The parts are found by undoing the change of state, then the surprise in the credits, and then that in the return. */
    private Pension pay(Survivor account, int member, BigDecimal balance, BigDecimal credits) {
        Survivor.Year year = start.accounts.year(account, member);
        MemberRow row = start.rows.get(member);
        int began = row.index(start.basis, row.states());
        int end = endIndex(member);
        Survivor paid = year.survive(end, balance.doubleValue());
        BigDecimal amount = payment(paid).min(balance);
        fellShort[member] = paid.asked() - paid.lastPayment() > amount.ulp().doubleValue();
        memories[member] = IntStream.range(0, start.accounts.slots(member))
                .mapToDouble(paid::recall)
                .toArray();
        double ifUnchanged = end == began ? balance.doubleValue() : year.balance(began, credits.doubleValue());
        BigDecimal unchanged = end == began ? amount : payment(year.survive(began, ifUnchanged));
        BigDecimal usualCredits = withExpectedCredits(year, began);
        BigDecimal planned = start.accounts
                .yearAsExpected(account, member)
                .map(expected -> withExpectedCredits(expected, began))
                .orElse(usualCredits);
        return new Pension(
                amount, usualCredits.subtract(planned), amount.subtract(unchanged), unchanged.subtract(usualCredits));
    }

    /** The pension of one who stays in their state, in an endless pool whose deaths are as expected. */
    private BigDecimal withExpectedCredits(Survivor.Year year, int state) {
        Loss loss = year.loss();
        double survival = 1 - loss.probability(loss.states() - 1);
        double credits = loss.mean() / (survivorsOnly && survival > 0 ? survival : 1)
                + year.secondRound().map(Loss::mean).orElse(0.0);
        return payment(year.survive(state, year.balance(state, credits)));
    }

    private BigDecimal payment(Survivor paid) {
        if (!Double.isFinite(paid.lastPayment())) {
            throw new ArithmeticException("it gave a payment of " + paid.lastPayment());
        }
        return start.year.money(paid.lastPayment());
    }

    private String name(MemberRow row, States states) {
        if (row.spouse().isEmpty() || states.allDead()) {
            return start.register.names.name(states.member());
        }
        StateNames names = start.register.names;
        String health = IntStream.of(states.member(), states.spouse())
                .filter(state -> state != MemberRow.DEAD && names.living > 1)
                .mapToObj(names::name)
                .collect(Collectors.joining("/"));
        return (states.whoIsAlive() + " " + health).strip();
    }

    private void remark() {
        Exposure pool = round.exposure();
        warn(
                member ->
                        pool.probability(member, statements[member].died() ? pool.states() - 1 : endIndex(member)) == 0,
                who -> "The model gave no chance to the end state of " + who + ".");
        warn(
                member -> statements[member].balance().signum() < 0
                        || statements[member].payment().signum() < 0,
                who -> "The payment or the estate's amount is negative, and so owed to the pool, for " + who + ".");
        warn(
                member -> fellShort[member],
                who -> "The balance is too small for the plan's pension, so all of it is paid, for " + who + ".");
        warn(
                member -> ends.membersLater.containsKey(member) || ends.spousesLater.containsKey(member),
                who -> "A death is dated after the year, and is left for next year's register, for " + who + ".");
        warn(
                member -> ends.repeated.get(member) && !statements[member].died(),
                who ->
                        "A death from before this year is taken as the member's, which was settled then, so the spouse is still paid, for "
                                + who + ". If it is the spouse's, give it under '" + EndStates.SPOUSE_DATE
                                + "', or with 'life' as 'spouse'.");
        warn(
                start.accounts::missesPartOfItsFirstYear,
                who -> "The plan counts on a whole year's growth and credits on what was paid in, for " + who
                        + ", who joined during the year. The shortfall comes out of their pension: at once, under 'smoothed' and 'life-care'.");
        warn(
                this::reachesClosingAge,
                who -> "The model closes at the age now reached by " + who
                        + ", so the plan expects no later payment; a life table can be carried on with 'extendTo'.");
        round.who(member -> statements[member].lateDeath() != null)
                .ifPresent(who -> start.inputs.note(
                        "A death from before this year was notified late, and is settled now, for " + who
                                + ". Earlier years stand. The table of late deaths says what was overpaid, and whether the"
                                + " estate has already borne it."));
    }

    /** Whether the account lives on, with nobody in it who can outlive the next year. */
    private boolean reachesClosingAge(int member) {
        MemberRow row = start.rows.get(member);
        States end = ends.of(member);
        int last = start.basis.closingAge() - 1;
        return !end.allDead()
                && (end.member() == MemberRow.DEAD || row.life().age() == last)
                && (end.spouse() == MemberRow.DEAD || row.spouse().orElseThrow().age() == last);
    }

    private void warn(IntPredicate condition, UnaryOperator<String> sentence) {
        round.who(condition).map(sentence).ifPresent(warnings::add);
    }

    /** The year before its fates. */
    public YearStart start() {
        return start;
    }

    /** Each row's year, in the register's order. */
    public List<Statement> statements() {
        return Collections.unmodifiableList(Arrays.asList(statements));
    }

    /** The pool's round of sharing as a whole. */
    public Credits credits() {
        return first.credits;
    }

    /** That round as the rule saw it beforehand. */
    public Exposure exposure() {
        return round.exposure();
    }

    /** The reserve after sharing, if the rule or its fallback keeps one. */
    public Optional<BigDecimal> reserve() {
        return keepsReserve ? Optional.of(reconciliation.closingReserve()) : Optional.empty();
    }

    /** What the investments earned, if the balances were grown by it here. */
    public OptionalDouble poolReturn() {
        return start.year.grows ? OptionalDouble.of(start.year.poolReturn) : OptionalDouble.empty();
    }

    /** What a row's money earned, if it was grown by a return of its own in place of the pool's. */
    public OptionalDouble ownReturn(int member) {
        return start.rows.get(member).ownReturn();
    }

    /** The rise in prices that the scenario expects in this year, if it has any. */
    public OptionalDouble inflation() {
        return start.scheme.scenario().inflation().stream()
                .mapToDouble(prices -> prices.expected(start.year.number))
                .findFirst();
    }

    /** Whether the model has more than one living state. */
    public boolean hasHealth() {
        return start.register.names.living > 1;
    }

    /** Opening money to closing money. */
    public Reconciliation reconciliation() {
        return reconciliation;
    }

    /** The number of couples of whom one died and one lives on. */
    public int firstDeaths() {
        return (int) IntStream.range(0, statements.length)
                .filter(member -> !statements[member].died()
                        && !ends.of(member)
                                .whoIsAlive()
                                .equals(start.rows.get(member).states().whoIsAlive()))
                .count();
    }

    /** The columns that next year's register changes or adds. */
    public List<CarriedColumn> carried() {
        return new CarriedColumns(this).all();
    }

    /** What an administrator should look into before paying. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
