package org.fairpool.papers.reproduce;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Names;

/** The papers that can be reproduced. */
public final class Papers {
    private Papers() {}

    public static List<Paper> installed() {
        return ServiceLoader.load(Paper.class, Paper.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(Paper::id))
                .toList();
    }

    public static List<Paper> choose(List<Paper> installed, List<String> wanted) {
        if (wanted.isEmpty()) {
            return installed;
        }
        return wanted.stream().map(name -> find(installed, name)).distinct().toList();
    }

    private static Paper find(List<Paper> installed, String name) {
        List<Paper> found =
                installed.stream().filter(paper -> paper.id().startsWith(name)).toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        List<String> ids =
                (found.isEmpty() ? installed : found).stream().map(Paper::id).toList();
        String cause = found.isEmpty() ? " is not a paper" : " could be more than one paper";
        throw new BadInputException("PAPER", Names.quote(name) + cause + "; use one of " + String.join(", ", ids));
    }
}
