package org.fairpool.verification;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * Members of every age, sex and state, at each of several lengths of membership, dealt into pools. A fault that needs
 * one kind of member meets that kind here, under any seed.
 */
final class Census {
    /** The bands of years in the pool begin at these. */
    private static final int[] YEARS = {0, 1, 2, 3, 5, 10, 20, 40, 80};

    private static final int IN_DOUBT = 2;
    private static final int MOST_POOLS = 100;

    private final List<List<Person>> byModel = new ArrayList<>();

    /** For a model with one living state, and for one with the most. */
    Census(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        for (int living : new int[] {1, RandomPools.MOST_LIVING_STATES}) {
            List<Person> everyone = new ArrayList<>();
            for (int age = 0; age <= RandomPools.GREATEST_AGE; age++) {
                for (int kind = 0; kind < 2 * living; kind++) {
                    for (int band = 0; band < YEARS.length - 1 && YEARS[band] <= age; band++) {
                        int years = Math.min(age, YEARS[band] + random.nextInt(YEARS[band + 1] - YEARS[band]));
                        everyone.add(Person.of(Pool.UNIT * (1 + random.nextInt(6)), 1, age, kind % 2, kind / 2, years));
                    }
                }
            }
            Collections.shuffle(everyone, random);
            byModel.add(everyone);
        }
    }

    /** Pools in which all but the first two are sure to die, so that each has money at risk and outcomes are few. */
    List<Pool> pools(int size) {
        List<Pool> pools = new ArrayList<>();
        for (List<Person> everyone : byModel) {
            for (int from = 0; from < Math.min(everyone.size(), MOST_POOLS * size); from += size) {
                List<Person> members = new ArrayList<>(everyone.subList(from, Math.min(everyone.size(), from + size)));
                for (int member = 0; member < Math.min(IN_DOUBT, members.size()); member++) {
                    members.set(member, inDoubt(members.get(member)));
                }
                pools.add(new Pool(members));
            }
        }
        return pools;
    }

    /** The member with a death rate that rises with age, from 0.1 to 0.4. */
    static Person inDoubt(Person person) {
        int band = person.fact("age") / 50;
        return person.withRate((1 + band) / 10.0);
    }
}
