package io.joinlens.app.theme;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The colour of each joined table. A style class sets {@code -color-alias-fg}, {@code -bg}, {@code -border} and
 * {@code -line} for a node and all within it.
 *
 * @param aliases the joined aliases in order, without the model's own table, which stays grey
 */
public record AliasColours(List<String> aliases) {
    public static final AliasColours NONE = new AliasColours(List.of());

    private static final int HUES = 6;

    public AliasColours {
        aliases = List.copyOf(aliases);
    }

    public boolean isColoured(String alias) {
        return indexOf(alias) >= 0;
    }

    public String styleClass(String alias) {
        int index = indexOf(alias);
        return "alias-" + (index < 0 ? 0 : 1 + index % HUES);
    }

    /** These colours, and the next free ones for the aliases of another statement. */
    public AliasColours plus(Collection<String> more) {
        return new AliasColours(
                Stream.concat(aliases.stream(), more.stream()).distinct().toList());
    }

    /** Plans print the unquoted alias {@code T3} as {@code t3}. */
    private int indexOf(String alias) {
        int exact = aliases.indexOf(alias);
        return exact >= 0 ? exact : aliases.indexOf(alias.toUpperCase(Locale.ROOT));
    }
}
