package org.fairpool.reports.scaffold;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Encodings;
import org.fairpool.engine.input.Names;

/**
 * Where on GitHub a workflow gets Fairpool.
 *
 * @param ref a tag, branch or commit; empty for the default branch
 */
record Repository(String name, String ref) {
    static final Repository UNKNOWN = new Repository("OWNER/fairpool", "");

    private static final Pattern WRITTEN = Pattern.compile("(\\w[\\w-]*/[\\w.-]+)(?:@(\\w[\\w./-]*))?");
    private static final Pattern ORIGIN = Pattern.compile(
            "(?m)^\\[remote \"origin\"][^\\[]*?\\surl\\s*=\\s*\\S*github\\.com[:/](\\w[\\w-]*/[\\w.-]+?)(\\.git)?/?\\s*$");

    static Repository parse(String written) {
        Matcher parts = WRITTEN.matcher(written);
        if (!parts.matches()) {
            throw new BadInputException("`repository`", Names.quote(written) + " is not OWNER/NAME or OWNER/NAME@REF");
        }
        return new Repository(parts.group(1), Objects.requireNonNullElse(parts.group(2), ""));
    }

    /** The origin of the clone in which this code was built, if it runs from one. */
    static Repository ofThisClone() {
        try {
            Path code = Path.of(Repository.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            Path clone = code.resolve("../../..").normalize();
            return Files.exists(clone.resolve("verification/pom.xml"))
                    ? inConfig(Encodings.decode(Files.readAllBytes(clone.resolve(".git/config"))))
                    : UNKNOWN;
        } catch (IOException | URISyntaxException noClone) {
            return UNKNOWN;
        }
    }

    private static Repository inConfig(String config) {
        Matcher origin = ORIGIN.matcher(config);
        return origin.find() ? new Repository(origin.group(1), "") : UNKNOWN;
    }
}
