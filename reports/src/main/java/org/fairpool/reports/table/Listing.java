package org.fairpool.reports.table;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairpool.api.DeathRate;
import org.fairpool.api.LifeTable;

/** A file's table, and those of its rates that the user asked for. */
record Listing(String file, LifeTable table, List<DeathRate> rates) {
    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("file", file);
        json.put("name", table.name());
        table.source().ifPresent(source -> json.put("source", source));
        json.put("rates", Lists.transform(rates, Listing::json));
        if (!table.missing().isEmpty()) {
            json.put("missing", Lists.transform(table.missing(), Listing::json));
        }
        return json;
    }

    private static Map<String, Object> json(DeathRate rate) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("age", rate.age());
        if (!Double.isNaN(rate.q())) {
            json.put("q", rate.q());
        }
        rate.selectAge().ifPresent(age -> json.put("selectAge", age));
        rate.year().ifPresent(year -> json.put("year", year));
        rate.sex().ifPresent(sex -> json.put("sex", sex.id()));
        return json;
    }
}
