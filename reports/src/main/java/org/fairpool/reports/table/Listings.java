package org.fairpool.reports.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.fairpool.api.DeathRate;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Sex;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;

/** Lays out the tables that were read: a line for each, their rates, and a chart. */
final class Listings {
    private static final int TERMINAL_ROWS = 130;

    private record Row(String file, DeathRate rate) {}

    private Listings() {}

    static void present(List<Listing> listings, int files, Result.Builder result) {
        result.headline(
                files == 1 && listings.size() == 1
                        ? listings.get(0).table().name() + ": "
                                + listings.get(0).rates().size() + " rates."
                        : "Read " + listings.size() + " of " + files + (files == 1 ? " file." : " files."));
        if (listings.isEmpty()) {
            result.mainTable(rates(listings, Shown.CSV));
            return;
        }
        listings.forEach(listing -> result.notes(listing.table().notes()));
        result.add(summary(listings));
        result.mainTable(rates(listings, listings.size() == 1 ? Shown.EVERYWHERE : Shown.CSV));
        result.add(chart(listings));
    }

    private static ResultTable<Listing> summary(List<Listing> listings) {
        return ResultTable.of("tables", "Tables", listings)
                .text("file", "File", Listing::file)
                .text(
                        "ages",
                        "Ultimate ages",
                        listing ->
                                span(listing.table().firstAge(), listing.table().lastAge()))
                .whole(
                        "selectPeriod",
                        "Select years",
                        listing -> listing.table().selectPeriod())
                .text(
                        "sexes",
                        "Sexes",
                        listing -> listing.table().sexes().stream().map(Sex::id).collect(Collectors.joining(", ")))
                .text("years", "Years", listing -> years(listing.table()))
                .whole("rates", "Rates", listing -> listing.rates().size())
                .whole(
                        "missing",
                        "Missing",
                        listing -> listing.table().missing().size())
                .build();
    }

    private static String years(LifeTable table) {
        List<Integer> years = table.years();
        return years.isEmpty() ? "" : span(years.get(0), years.get(years.size() - 1));
    }

    private static String span(int first, int last) {
        return first == last ? Integer.toString(first) : first + " to " + last;
    }

    private static ResultTable<Row> rates(List<Listing> listings, Shown shown) {
        List<Row> rows = listings.stream()
                .flatMap(listing -> listing.rates().stream().map(rate -> new Row(listing.file(), rate)))
                .toList();
        return ResultTable.of("rates", "Rates", rows)
                .text("file", "File", Row::file)
                .columnShown(Shown.CSV)
                .text("sex", "Sex", row -> row.rate().sex().map(Sex::id).orElse(""))
                .columnShown(
                        shownIf(rows.stream().anyMatch(row -> row.rate().sex().isPresent())))
                .text("year", "Year", row -> text(row.rate().year()))
                .columnShown(
                        shownIf(rows.stream().anyMatch(row -> row.rate().year().isPresent())))
                .text("selectAge", "Selected at", row -> text(row.rate().selectAge()))
                .columnShown(shownIf(
                        rows.stream().anyMatch(row -> row.rate().selectAge().isPresent())))
                .whole("age", "Age", row -> row.rate().age())
                .number("q", "q", Display.decimals(6), row -> row.rate().q())
                .shown(shown)
                .terminalRows(TERMINAL_ROWS)
                .build();
    }

    private static Shown shownIf(boolean used) {
        return used ? Shown.EVERYWHERE : Shown.CSV;
    }

    private static String text(OptionalInt number) {
        return number.isPresent() ? Integer.toString(number.getAsInt()) : "";
    }

    private static Chart chart(List<Listing> listings) {
        Chart.Builder chart = Chart.of(
                        "death-rates", "Ultimate death rates", Axis.of("Age", "years"), Axis.logarithmic("q", "a year"))
                .caption("A file with several years, or years of birth, shows its latest.");
        Map<String, List<DeathRate>> lines = new LinkedHashMap<>();
        for (Listing listing : listings) {
            boolean cohorts = !listing.table().birthYears().isEmpty();
            List<Integer> years =
                    cohorts ? listing.table().birthYears() : listing.table().years();
            lines.putAll(listing.table().rates().stream()
                    .filter(rate -> rate.selectAge().isEmpty()
                            && (years.isEmpty()
                                    || rate.year().getAsInt() - (cohorts ? rate.age() : 0)
                                            == years.get(years.size() - 1)))
                    .collect(Collectors.groupingBy(
                            (DeathRate rate) -> listing.table().name()
                                    + rate.sex().map(sex -> ", " + sex.id()).orElse(""),
                            LinkedHashMap::new,
                            Collectors.toList())));
        }
        lines.forEach((label, rates) -> chart.line(
                label,
                rates.stream().mapToDouble(DeathRate::age).toArray(),
                rates.stream().mapToDouble(DeathRate::q).toArray()));
        return chart.build();
    }
}
