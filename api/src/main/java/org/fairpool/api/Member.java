package org.fairpool.api;

import java.util.HashMap;
import java.util.Map;

/** One member of a pool made by {@link Exposure#of}, for one year. Immutable: each method returns a changed copy. */
public final class Member {
    private final double balance;
    private final Loss loss;
    private final int riskClass;
    private final Map<String, Double> facts;

    private Member(double balance, Loss loss, int riskClass, Map<String, Double> facts) {
        this.balance = balance;
        this.loss = loss;
        this.riskClass = riskClass;
        this.facts = facts;
    }

    /** A member who loses their whole grown balance on death, which has probability q. */
    public static Member of(double balance, double q) {
        return of(balance, Loss.onDeath(balance, q));
    }

    /** A member with any loss: with a death benefit, or with losses in living states. */
    public static Member of(double balance, Loss loss) {
        if (!(balance >= 0 && balance < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("a balance of " + balance + " is not a finite amount of 0 or more");
        }
        return new Member(balance, loss, 0, Map.of());
    }

    /** The member in a row of the covariance of death rates; row 0 unless set. */
    public Member inClass(int riskClass) {
        return new Member(balance, loss, riskClass, facts);
    }

    /** The member with a fact that {@link Exposure#fact} gives, such as {@code age}. */
    public Member with(String fact, double value) {
        Map<String, Double> more = new HashMap<>(facts);
        more.put(fact, value);
        return new Member(balance, loss, riskClass, Map.copyOf(more));
    }

    /** The member with a sex, which as a fact is 0 for a man and 1 for a woman. */
    public Member with(Sex sex) {
        return with("sex", sex == Sex.MALE ? 0 : 1);
    }

    double balance() {
        return balance;
    }

    Loss loss() {
        return loss;
    }

    int riskClass() {
        return riskClass;
    }

    Map<String, Double> facts() {
        return facts;
    }
}
