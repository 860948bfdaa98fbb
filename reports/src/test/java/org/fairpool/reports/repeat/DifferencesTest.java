package org.fairpool.reports.repeat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Collectors;
import org.fairpool.reports.repeat.Differences.Difference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferencesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'a': 1, 'b': {'c': [1, 2]}}      | {'n': {'x': [3]}, 'b': {'c': [1.0, 2], 'd': 1}, 'a': 1, 'z': []} | ``
            {'a': 1, 'b': {'c': [1, 2]}}      | {'b': {'c': [1, 3]}, 'a': 2}           | a b.c[1]
            {'a': 1e6, 'b': 1e-12}            | {'a': 1000000.0009, 'b': 9e-10}        | ``
            {'a': 1e6, 'b': 1e-12}            | {'a': 1000000.0011, 'b': 2e-9}         | a b
            {'a': {'x': 1}, 'b': 2, 'c': 3}   | {'b': 2, 'c': 3}                       | a.x
            {'a': [1, 2], 'b': [1], 'c': 3}   | {'a': [1], 'b': [1, {'y': 2}], 'c': 3} | a[1] b
            {'a': 1, 'b': {'x': 1}, 'c': 3}   | {'a': {'x': 1}, 'b': [1], 'c': 3}      | a b.x
            {'a': 1, 'b': true, 'c': 'gsa'}   | {'a': null, 'b': false, 'c': 'none'}   | a b c
            {'a': null, 'b': 'Two words', 'seconds': 1} | {'a': 1, 'b': 'Other words', 'seconds': 2} | ``
            {'corrected': 1, 'a': 1}          | {'corrected': 2, 'a': 2}               | a
            """)
    void namesExactlyTheRecordedFiguresThatChanged(String recorded, String repeated, String places) {
        Differences found = new Differences(1e-9, place -> Optional.of(place).filter("corrected"::equals));

        found.compare(
                Differences.JSON.createParser(recorded.replace('\'', '"')),
                Differences.JSON.createParser(repeated.replace('\'', '"')));

        assertThat(found.named().stream().map(Difference::figure).collect(Collectors.joining(" ")))
                .isEqualTo(places);
    }
}
