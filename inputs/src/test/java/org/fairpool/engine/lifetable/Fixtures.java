package org.fairpool.engine.lifetable;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.Improvement;
import org.fairpool.api.LifeTable;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.table.ReadOptions;
import org.fairpool.engine.table.Saved;

/** Made-up rates in the publishers' layouts. */
final class Fixtures {
    static final String SELECT_XML = xtbml(
            "Insured Lives Mortality",
            part(
                    axis("Age", 60, 62) + axis("Duration", 1, 2),
                    row(60, 1, "0.1", "0.2") + row(61, 1, "0.15", "0.25") + row(62, 1, "0.3", "")),
            part(axis("Age", 61, 62) + axis("Duration", 3, 3), "<Axis>" + values(61, "0.35", "0.4") + "</Axis>"));

    static final String SELECT_CSV = """
            Table Name:,"Made up – Male",,
            Table Identity:,9,,
            Content Type:,Insured Lives Mortality,,

            Table # ,1,,
            Scaling Factor:,0,,
            "Row, Column (if applicable)->AxisName:",Age,Duration,
            "Row, Column (if applicable)->MinScaleValue:",60,1,
            "Row, Column (if applicable)->MaxScaleValue:",62,2,

            Row\\Column,1,2,
            60,0.1,0.2,
            61,0.15,0.25,
            62,0.3,,

            Table # ,2,,
            "Row, Column (if applicable)->AxisName:",Age,Duration,
            "Row, Column (if applicable)->MinScaleValue:",61,3,
            "Row, Column (if applicable)->MaxScaleValue:",62,3,

            Row\\Column,1,,
            61,0.35,,
            62,0.4,,
            """;

    static final String DATABASE = """
            Nowhere, Death rates (period 1x1), \tLast modified: 01 Jan 2020;  Methods Protocol: v6 (2017)

              Year    Age    Female      Male     Total
              2000    108  0.500000         .  0.500000
              2000    109  0.600000  6.000000  0.700000
              2000    110+ 0.700000         .  0.700000
              2001    108  0.400000  0.450000  0.410000
              2001    109  0.000000  0.550000  0.510000
              2001    110+ 0.600000  0.650000  0.610000
            """;

    private Fixtures() {}

    static String xtbml(String contentType, String... parts) {
        return "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<XTbML><ContentClassification><TableIdentity>9</TableIdentity>"
                + "<ContentType>" + contentType
                + "</ContentType><TableName>Made up – Male</TableName></ContentClassification>"
                + String.join("", parts) + "</XTbML>";
    }

    static String byAge(int least, int most, int first, String... rates) {
        return part(axis("Age", least, most), "<Axis>" + values(first, rates) + "</Axis>");
    }

    static String part(String axes, String values) {
        return "<Table><MetaData><ScalingFactor>0</ScalingFactor>" + axes + "</MetaData><Values>" + values
                + "</Values></Table>";
    }

    static String axis(String name, int least, int most) {
        return "<AxisDef><AxisName>" + name + "</AxisName><MinScaleValue>" + least + "</MinScaleValue><MaxScaleValue>"
                + most + "</MaxScaleValue></AxisDef>";
    }

    static String row(int age, int first, String... rates) {
        return "<Axis t=\"" + age + "\"><Axis>" + values(first, rates) + "</Axis></Axis>";
    }

    static String values(int first, String... rates) {
        return IntStream.range(0, rates.length)
                .mapToObj(i -> "<Y t=\" " + (first + i) + " \">" + rates[i] + "</Y>")
                .collect(Collectors.joining());
    }

    static LifeTable read(String text) {
        return read(text.getBytes(UTF_8), new Inputs());
    }

    static LifeTable read(byte[] bytes, Inputs inputs) {
        return Saved.with(bytes, file -> LifeTables.read(file, ReadOptions.NONE, inputs));
    }

    static Improvement improvement(String text) {
        return Saved.with(text.getBytes(UTF_8), file -> LifeTables.improvement(Node.of("test", file), new Inputs()));
    }

    static List<String> listed(LifeTable table) {
        return table.rates().stream().map(rate -> rate + ": " + rate.q()).toList();
    }
}
