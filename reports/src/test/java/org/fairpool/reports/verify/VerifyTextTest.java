package org.fairpool.reports.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.fairpool.engine.plugin.PluginKind;
import org.fairpool.verification.Report;
import org.junit.jupiter.api.Test;

class VerifyTextTest {
    @Test
    void aCounterexamplesArgumentsAreWrittenAsSetReadsThem() {
        assertThat(CounterexampleFiles.assignments("")).isEmpty();
        assertThat(CounterexampleFiles.assignments("a=1.0, b={H=1.0, D=2.0}, c=[1.0, 2.0], d=x, y"))
                .containsExactly("a=1.0", "b={H: 1.0, D: 2.0}", "c=[1.0, 2.0]", "d=x, y");
    }

    @Test
    void aWarningReachesEveryFormOfCi() throws IOException {
        List<Judged> judged = List.of(new Judged(PluginKind.RULE, new Report("a", 1, List.of(), List.of("look"))));
        StringWriter xml = new StringWriter();
        JunitXml.write(judged, xml);
        assertThat(xml.toString()).contains("tests=\"1\"", "skipped=\"1\"", "<skipped message=\"a: look\"");
        assertThat(GitHubText.annotations(judged)).isEqualTo("::warning title=a::a: look\n");
        assertThat(GitHubText.summary(judged, "", 1)).contains("**Warning:** a: look");
    }

    @Test
    void aPluginsWordsStayTextOnGitHub() {
        Report report = Report.unloadable("a,b:c", 1, "5% [x](y) <b> |\n::error::forged");
        List<Judged> judged = List.of(new Judged(PluginKind.RULE, report));
        assertThat(GitHubText.annotations(judged))
                .isEqualTo("::error title=a%2Cb%3Ac fails sound::5%25 [x](y) <b> |%0A::error::forged%0Aseed 1\n");
        assertThat(GitHubText.summary(judged, "", 1))
                .contains("| sound | yes | **FAILS** | 5% \\[x\\](y) \\<b\\> \\|\\\\n::error::forged |\n")
                .contains("\n\n    5% [x](y) <b> |\n    ::error::forged\n");
    }
}
