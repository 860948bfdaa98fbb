package org.fairpool.engine.plugin;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;

/** A user's plugin outranks one that Fairpool gained after 1.0, since the user may have had that id first. */
final class Precedence {
    private static final Set<String> FIRST_RELEASE = firstRelease();

    private Precedence() {}

    /** Whether the plugin is Fairpool's own, rather than a user's on its class path, and is newer than 1.0. */
    static boolean givesWay(Installed plugin) {
        String type = plugin.plugin().getClass().getName();
        return plugin.builtIn()
                && (type.startsWith("org.fairpool.rules.") || type.startsWith("org.fairpool.models."))
                && !FIRST_RELEASE.contains(plugin.id());
    }

    private static boolean outranks(Installed winner, Installed loser) {
        return winner.id().equals(loser.id()) && givesWay(loser) && !givesWay(winner);
    }

    static List<Installed> withoutOutranked(List<Installed> plugins) {
        return plugins.stream()
                .filter(plugin -> plugins.stream().noneMatch(other -> outranks(other, plugin)))
                .toList();
    }

    /** A note for each plugin that is outranked. */
    static List<String> notes(List<Installed> plugins) {
        return plugins.stream()
                .flatMap(winner -> plugins.stream()
                        .filter(loser -> outranks(winner, loser))
                        .map(loser ->
                                "'" + loser.id() + "' is the " + winner.kind().word() + " in " + winner.origin()
                                        + ", not the built-in " + loser.kind().word()
                                        + " of that id; to use both, give yours another id"))
                .toList();
    }

    private static Set<String> firstRelease() {
        try {
            return Set.copyOf(Resources.readLines(
                    Resources.getResource(Precedence.class, "first-release-ids.txt"), StandardCharsets.UTF_8));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
