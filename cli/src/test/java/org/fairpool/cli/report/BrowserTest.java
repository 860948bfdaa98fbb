package org.fairpool.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fairpool.cli.Cli;
import org.fairpool.cli.SampleCommand;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.w3c.dom.Document;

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
            browser.assertQuietAndOffline();
        }
        browser.open(page, Browser.DESKTOP);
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
