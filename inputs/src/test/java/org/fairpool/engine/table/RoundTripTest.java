package org.fairpool.engine.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dhatim.fastexcel.Worksheet;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;

class RoundTripTest {
    record Member(String id, long cents, int perMillion, boolean died) {
        BigDecimal balance() {
            return BigDecimal.valueOf(cents, 2);
        }

        BigDecimal q() {
            return BigDecimal.valueOf(perMillion, 6);
        }
    }

    @Provide
    Arbitrary<List<Member>> members() {
        Arbitrary<String> ids =
                Arbitraries.strings().withChars("abé7 ,;\"\t'-").ofMaxLength(6).map(middle -> "m" + middle + "z");
        return Combinators.combine(
                        ids,
                        Arbitraries.longs().between(-1_000_000, 99_999_999_999L),
                        Arbitraries.integers().between(0, 1_000_000),
                        Arbitraries.of(true, false))
                .as(Member::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    @Property(tries = 150, seed = "1")
    void textReadsBackTheSame(@ForAll("members") List<Member> members, @ForAll long style) {
        check(members, text(members, new Random(style)));
    }

    @Property(tries = 15, seed = "2")
    void aWorkbookReadsBackTheSame(@ForAll("members") List<Member> members, @ForAll boolean titled) {
        check(members, Saved.workbook(book -> {
            Worksheet sheet = Saved.sheet(book, "Pool", titled ? "Members at 31 December" : "", "id,balance,q,died");
            for (int i = 0; i < members.size(); i++) {
                sheet.value(i + 2, 0, members.get(i).id());
                sheet.value(i + 2, 1, members.get(i).balance());
                sheet.value(i + 2, 2, members.get(i).q());
                sheet.value(i + 2, 3, members.get(i).died());
            }
        }));
    }

    private static void check(List<Member> members, byte[] bytes) {
        Table table = Saved.table(bytes, Map.of(), new Inputs());
        assertThat(table.rows()).isEqualTo(members.size());
        for (int row = 0; row < table.rows(); row++) {
            Member member = members.get(row);
            assertThat(table.column("id").text(row)).isEqualTo(member.id());
            assertThat(table.column("balance").number(row))
                    .isEqualTo(member.balance().doubleValue());
            assertThat(table.column("q").number(row)).isEqualTo(member.q().doubleValue());
            assertThat(table.column("died").flag(row)).isEqualTo(member.died());
        }
    }

    private static byte[] text(List<Member> members, Random style) {
        String separator = pick(style, ",", ";", "\t");
        boolean comma = style.nextBoolean();
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
        symbols.setDecimalSeparator(comma ? ',' : '.');
        symbols.setGroupingSeparator(
                pick(style, comma ? "." : ",", " ", "\u00A0", "'").charAt(0));
        DecimalFormat money = new DecimalFormat(
                pick(style, "0.00", "#,##0.00", "€#,##0.00", "#,##0.00 EUR;(#,##0.00 EUR)")
                        .replace("EUR", "'EUR'"),
                symbols);
        DecimalFormat share = new DecimalFormat(pick(style, "0.000000", "0.0000%", "0.00000E0"), symbols);
        String[] yesNo = pick(style, "yes/no", "TRUE/FALSE", "1/0", "Y/N").split("/");
        boolean quoteAll = style.nextBoolean();
        boolean rowNames = style.nextBoolean();
        List<List<String>> rows = new ArrayList<>();
        if (style.nextBoolean()) {
            rows.add(List.of("Members, as at 31 December 2024"));
            rows.add(List.of(""));
        }
        rows.add(cells(
                rowNames,
                "",
                pick(style, "id", "Member ID"),
                pick(style, "BALANCE", "Account Value (€)"),
                pick(style, "q", "Qx"),
                "Died"));
        for (Member member : members) {
            rows.add(cells(
                    rowNames,
                    "" + rows.size(),
                    member.id(),
                    money.format(member.balance()),
                    share.format(member.q()),
                    yesNo[member.died() ? 0 : 1]));
            if (style.nextInt(5) == 0) {
                rows.add(List.of("", "", ""));
            }
        }
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> quoteAll || cell.contains(separator) || cell.contains("\"")
                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                : cell)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(pick(style, "\n", "\r\n", "\r")));
        String charset = pick(style, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        return ((charset.startsWith("UTF") && style.nextBoolean() ? "\uFEFF" : "") + text)
                .getBytes(Charset.forName(charset));
    }

    private static List<String> cells(boolean withFirst, String... cells) {
        return Stream.of(cells).skip(withFirst ? 0 : 1).toList();
    }

    private static String pick(Random style, String... choices) {
        return choices[style.nextInt(choices.length)];
    }
}
