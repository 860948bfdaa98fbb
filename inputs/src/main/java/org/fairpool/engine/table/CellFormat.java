package org.fairpool.engine.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairpool.engine.table.Grid.Entry;
import org.jspecify.annotations.Nullable;

/** What a workbook's number format says of a number: that it is a date or a share, or is shown in thousands. */
final class CellFormat {
    private static final int LAST_SERIAL_DATE = 2_958_465;
    private static final int LONGEST_CODE = 255;
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|general|.");
    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2}) ?(-?\\d+(?:\\.\\d+)?)\\]");
    private static final Pattern SCALING = Pattern.compile("[0#?]\\.?(,+)(?![,0#?])");
    private static final Pattern CURRENCY = Pattern.compile(Units.CURRENCY + "|[\\s()+-]");
    private static final Map<String, Integer> MULTIPLES =
            Map.of("k", 3, ",000", 3, "thousand", 3, "m", 6, "mn", 6, "mio", 6, "mio.", 6, "million", 6, "bn", 9);

    static final CellFormat GENERAL = of("general");

    /**
     * The part of a format for some numbers.
     *
     * @param perCent whether a number is shown a hundred times as large
     * @param scaling the power of ten by which commas after the last digit divide it
     * @param words the text that is shown beside it, but for any currency
     */
    private record Section(
            @Nullable DoublePredicate condition, boolean date, boolean perCent, int scaling, String words) {}

    private final List<Section> sections;

    private CellFormat(List<Section> sections) {
        this.sections = sections;
    }

    static CellFormat builtIn(int id) {
        boolean date = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58);
        return date ? of("yyyy") : id == 9 || id == 10 ? of("0%") : GENERAL;
    }

    static CellFormat of(String code) {
        List<Section> sections = new ArrayList<>();
        List<String> tokens = new ArrayList<>();
        Matcher token = TOKEN.matcher(
                code.substring(0, Math.min(code.length(), LONGEST_CODE)).toLowerCase(Locale.ROOT));
        while (token.find()) {
            if (token.group().equals(";")) {
                sections.add(section(tokens));
                tokens.clear();
            } else {
                tokens.add(token.group());
            }
        }
        sections.add(section(tokens));
        return new CellFormat(sections);
    }

    private static Section section(List<String> tokens) {
        StringBuilder bare = new StringBuilder();
        StringBuilder words = new StringBuilder();
        DoublePredicate condition = null;
        for (String token : tokens) {
            Matcher comparison = CONDITION.matcher(token);
            if (comparison.matches()) {
                String signs = comparison.group(1);
                double bound = Double.parseDouble(comparison.group(2));
                condition = value -> signs.contains(value < bound ? "<" : value > bound ? ">" : "=");
            } else if (token.matches("[\"\\\\].+|[k‰]")) {
                words.append(token.replaceAll("[\"\\\\]", ""));
            } else if (token.length() == 1 || token.equals("general")) {
                bare.append(token.equals("general") ? "0" : token);
            }
        }
        Matcher scaling = SCALING.matcher(bare);
        return new Section(
                condition,
                bare.toString().matches("[^0#]*[dy][^#]*"),
                bare.indexOf("%") >= 0,
                scaling.find() ? 3 * scaling.group(1).length() : 0,
                CURRENCY.matcher(words).replaceAll(""));
    }

    /** A number as its owner reads it, with all its digits. */
    Entry entry(double value, LongFunction<String> date) {
        // Excel stores 17 digits, such as 0.14999999999999999 for 0.15.
        BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
        Section section = sectionFor(value);
        if (section.date() && value >= 0 && value <= LAST_SERIAL_DATE) {
            return Entry.text(date.apply(number.longValue()));
        }
        if (section.perCent()) {
            return Entry.number(digits(number.movePointRight(2)) + "%", 0);
        }
        if (section.words().equals("%") || section.words().equals("‰")) {
            return Entry.number(digits(number) + section.words(), 0);
        }
        Integer multiple = MULTIPLES.get(section.words());
        return multiple == null
                ? Entry.number(digits(number), section.scaling())
                : Entry.number(digits(number.scaleByPowerOfTen(multiple - section.scaling())), Entry.OWN_UNIT);
    }

    private Section sectionFor(double value) {
        if (sections.get(0).condition() == null) {
            return sections.get(value < 0 && sections.size() > 1 ? 1 : 0);
        }
        for (Section section : sections) {
            if (section.condition() == null || section.condition().test(value)) {
                return section;
            }
        }
        return GENERAL.sections.get(0);
    }

    private static String digits(BigDecimal number) {
        return Math.abs(number.scale()) > 30 ? number.toString() : number.toPlainString();
    }
}
