package org.fairpool.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fairpool.cli.Cli;
import org.fairpool.cli.SampleCommand;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.w3c.dom.Document;
import tools.jackson.databind.JsonNode;

/** Opens each kind of report in Chromium. With {@code -Dfairpool.screenshots=DIR} it also saves pictures of them. */
@EnabledIfSystemProperty(
        named = "fairpool.browser",
        matches = "true",
        disabledReason = "needs chromium and chromedriver on the PATH, and -Dfairpool.browser=true")
class BrowserTest {
    /** Shows the first, a middle and the last view of each chart, and lists those that have nothing in colour. */
    private static final String BLANK_CHARTS = """
            const coloured = (paint) => {
              const rgb = (paint.match(/\\d+/g) ?? [0]).slice(0, 3);
              return Math.max(...rgb) - Math.min(...rgb) > 40;
            };
            const blank = [];
            for (const figure of document.querySelectorAll('figure')) {
              const select = figure.querySelector('select');
              for (const view of select ? [select.length - 1, select.length >> 1, 0] : [0]) {
                if (select) {
                  select.selectedIndex = view;
                  select.dispatchEvent(new Event('change'));
                }
                const plot = figure.querySelector('.plot');
                const belowLegend = plot.getBoundingClientRect().top + echarts.getInstanceByDom(plot).getOption().grid[0].top;
                const drawn = [...plot.querySelectorAll('path, polygon')].some((shape) => {
                  const { fill, stroke } = getComputedStyle(shape);
                  return shape.getBoundingClientRect().bottom >= belowLegend && (coloured(fill) || coloured(stroke));
                });
                if (!drawn || plot.innerHTML.includes('NaN')) blank.push(`${plot.ariaLabel}, view ${view}`);
              }
            }
            return blank;""";

    /** Lists the texts that stick out of their chart's sides, and so are cut off. */
    private static final String CLIPPED_TEXTS = """
            return [...document.querySelectorAll('.plot svg text')].filter((text) => {
              const [own, whole] = [text, text.ownerSVGElement].map((element) => element.getBoundingClientRect());
              return own.width > 0 && (own.left < whole.left - 1 || own.right > whole.right + 1);
            }).map((text) => text.textContent);""";

    @TempDir
    static Path downloads;

    private static Browser browser;

    @TempDir
    Path out;

    @BeforeAll
    static void start() {
        browser = new Browser(downloads);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private JsonNode report(String command) throws IOException {
        Stream<Object> words = Splitter.on(' ')
                .splitToStream(command)
                .map(word -> word.startsWith("examples/") ? Cli.file(word) : word);
        JsonNode json = Cli.json(Stream.concat(words, Stream.of("--out", out)).toArray());
        openAtBothWidths(command.substring(0, command.indexOf(' ')));
        return json;
    }

    private void openAtBothWidths(String name) throws IOException {
        Path page = out.resolve("report.html");
        for (int width : List.of(Browser.PHONE, Browser.DESKTOP)) {
            browser.open(page, width);
            String screenshots = System.getProperty("fairpool.screenshots");
            if (screenshots != null) {
                browser.saveScreenshot(Path.of(screenshots, name + "-" + width + ".png"));
            }
            assertThat(browser.evaluate("return document.documentElement.scrollWidth <= innerWidth"))
                    .as("the page fits a width of %d", width)
                    .isEqualTo(true);
            assertThat((List<?>) browser.evaluate(BLANK_CHARTS)).isEmpty();
            assertThat((List<?>) browser.evaluate(CLIPPED_TEXTS)).isEmpty();
            browser.assertQuietAndOffline();
        }
        browser.open(page, Browser.DESKTOP);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = ';',
            value = {
                "simulate examples/open-pool.yaml --paths 16; p50",
                "compare examples/longevity-shock.yaml --rules proportional,regression,gsa --paths 16; p50",
                "schedule examples/life-care.yaml; account",
                "price examples/term-insurance.yaml; stochasticSurplusSd",
                "optimise examples/retiree.yaml --set stepsPerYear=1; consumption",
                "model sherris-wei --age 60 --year 2022; MD",
                "reproduce --all; computed"
            })
    void aReportDrawsItsChartsFromTheValuesInItsJson(String command, String key) throws IOException {
        JsonNode json = report(command);
        List<Double> fractions = json.findValues(key).stream()
                .filter(value -> value.isNumber() && value.doubleValue() % 1 != 0)
                .map(JsonNode::doubleValue)
                .toList();
        assertThat(browser.plotted()).as("plotted values").containsAnyElementsOf(Set.copyOf(fractions));
        assertThat(Files.size(out.resolve("report.html"))).isLessThan(3_000_000);
    }

    @Test
    void aLinearRulesCreditIsDrawnOnTheLineThatItsJsonGives() throws IOException {
        JsonNode json = report("explain examples/register.csv --rules regression,conditional-mean");
        JsonNode member = json.at("/rules/0/members/0");
        double withNoDeaths = member.get("survivorCredit").doubleValue()
                - member.get("survivorSlope").doubleValue()
                        * json.get("expectedTotal").doubleValue();
        assertThat(withNoDeaths).isNegative();
        assertThat(browser.plotted()).anyMatch(value -> Math.abs(value - withNoDeaths) < 1e-6);
    }

    @Test
    void theGridHasEveryVerdictAndItsCounterexamplesOpen() throws IOException {
        JsonNode json = report("verify proportional uniform");
        assertThat(browser.all(".grid .good"))
                .hasSize(Collections.frequency(json.findValuesAsString("verdict"), "holds"));
        double bias = json.findValues("share").stream()
                .mapToDouble(JsonNode::doubleValue)
                .max()
                .orElseThrow();
        assertThat(browser.plotted()).as("a bias, in per cent").contains(100 * bias);
        browser.all(".grid .noted button").get(0).click();
        assertThat(browser.all("dialog[open] pre").get(0).getText()).containsIgnoringCase("balance");
    }

    @Test
    void everyKindOfSectionWorksAndAwkwardNamesStayText() throws Exception {
        Cli.runWith(new SampleCommand(), "sample", "--out", out).succeeded();
        openAtBothWidths("sample");
        String markup = SampleCommand.NAMES.get(0);
        assertThat(browser.all("h1").get(0).getText()).endsWith(markup);
        assertThat(browser.plotted()).contains(1.0 / 3);

        for (WebElement plot : browser.all(".plot")) {
            browser.hover(plot);
        }
        browser.evaluate("echarts.getInstanceByDom(document.querySelector('.plot'))"
                + ".dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: 0})");
        assertThat(browser.all(".plot").get(0).getDomProperty("textContent")).contains(markup + ": 0.333333 (0 to 1)");

        Path svg = browser.download(browser.all(".save-svg").get(1), "bars.svg");
        Document drawing =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
        assertThat(drawing.getDocumentElement().getTextContent()).contains("</script><img", "Amount (a year)");
        assertThat(browser.download(browser.all(".save-latex").get(0), "values.tex"))
                .content()
                .contains("=SUM(A1) & $-$1,234.50 \\\\");

        browser.all("button.verdict").get(0).click();
        assertThat(browser.all("dialog[open]")
                        .get(0)
                        .findElement(By.tagName("pre"))
                        .getText())
                .isEqualTo("due 1\ngot " + markup);
        assertThat(browser.all("img")).isEmpty();
        browser.assertQuietAndOffline();
    }
}
