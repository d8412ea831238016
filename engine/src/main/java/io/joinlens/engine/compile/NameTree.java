package io.joinlens.engine.compile;

import io.joinlens.engine.queryset.NamePath;
import io.joinlens.engine.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Paths merged by their common beginnings: {@code a__b} and {@code a__c} are {@code a} with two branches. */
final class NameTree {
    final Map<String, NameTree> branches = new LinkedHashMap<>();

    /** The first path that led here, and the index of this name in it. */
    final NamePath path;

    final int index;

    private NameTree(NamePath path, int index) {
        this.path = path;
        this.index = index;
    }

    static NameTree of(List<NamePath> paths) {
        NameTree root = new NameTree(NamePath.of(""), 0);
        for (NamePath path : paths) {
            NameTree at = root;
            List<String> names = path.names();
            for (int i = 0; i < names.size(); i++) {
                int index = i;
                at = at.branches.computeIfAbsent(names.get(i), name -> new NameTree(path, index));
            }
        }
        return root;
    }

    /** What lies below a name; nothing if the name is not here. */
    NameTree below(String name) {
        return branches.getOrDefault(name, of(List.of()));
    }

    boolean isEmpty() {
        return branches.isEmpty();
    }

    Span span() {
        return path.span(index);
    }
}
