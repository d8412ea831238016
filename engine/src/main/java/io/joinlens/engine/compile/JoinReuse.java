package io.joinlens.engine.compile;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The aliases that a path may reuse. To-one joins are always shared; to-many joins only within one {@code filter()}
 * call, which is why {@code filter(entry__a).filter(entry__b)} joins twice. Annotations, orderings and
 * {@code values()} take the latest join there is.
 */
final class JoinReuse {
    static final JoinReuse ANY = new JoinReuse(null);

    private final @Nullable Set<String> aliases;

    private JoinReuse(@Nullable Set<String> aliases) {
        this.aliases = aliases;
    }

    /** For a call that starts with these aliases and gains those that it joins. */
    static JoinReuse of(Set<String> aliases) {
        return new JoinReuse(new HashSet<>(aliases));
    }

    boolean allows(String alias) {
        return aliases == null || aliases.contains(alias);
    }

    void add(String alias) {
        if (aliases != null) {
            aliases.add(alias);
        }
    }

    JoinReuse copy() {
        return aliases == null ? ANY : of(aliases);
    }

    JoinReuse with(String alias) {
        JoinReuse wider = copy();
        wider.add(alias);
        return wider;
    }
}
