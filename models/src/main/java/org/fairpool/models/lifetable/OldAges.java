package org.fairpool.models.lifetable;

import org.fairpool.api.BadInputException;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;

/** Death rates past a table's end, from a least-squares line through the log odds of its last rates. */
final class OldAges {
    static final int AGES_FITTED = 20;

    private OldAges() {}

    /** The rate on the line of the life's own sex and year, or year of birth. Rates of 0 and 1 have no log odds, and are passed over. */
    static double q(LifeTable table, Life life) {
        int end = table.closingAge(life);
        int count = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumXy = 0;
        for (int age = Math.max(table.firstAge(), end - AGES_FITTED); age < end; age++) {
            Life younger = Life.of(age, life.sex(), 0);
            double q = table.q(
                    life.hasYear()
                            ? younger.inYear(life.year() - (table.birthYears().isEmpty() ? 0 : life.age() - age))
                            : younger);
            if (q > 0 && q < 1) {
                double x = age - end;
                double y = StrictMath.log(q / (1 - q));
                count++;
                sumX += x;
                sumY += y;
                sumXx += x * x;
                sumXy += x * y;
            }
        }
        double slope = count < 2 ? 0 : (count * sumXy - sumX * sumY) / (count * sumXx - sumX * sumX);
        if (slope <= 0) {
            throw new BadInputException("the rates below age " + end
                    + " do not rise with age, so there is no line to carry on; leave out 'extendTo'");
        }
        return 1 / (1 + StrictMath.exp(-(sumY / count + slope * (life.age() - end - sumX / count))));
    }
}
