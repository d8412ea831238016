package io.joinlens.engine.python;

import io.joinlens.engine.source.Span;
import java.util.Set;

/** A name that is not an expression: that of an attribute, a keyword argument, a parameter, a class or a module. */
public record Identifier(String text, Span span) implements Node {
    private static final Set<String> KEYWORDS = Set.of(("False None True and as assert async await break class continue"
                    + " def del elif else except finally for from global if import in is lambda nonlocal not or pass"
                    + " raise return try while with yield")
            .split(" ", -1));

    public static boolean isKeyword(String word) {
        return KEYWORDS.contains(word);
    }

    /** Whether Python accepts the word as the name of a variable or a keyword argument. */
    public static boolean isValid(String word) {
        return !word.isEmpty()
                && isStart(word.codePointAt(0))
                && word.codePoints().allMatch(Identifier::isPart)
                && !isKeyword(word);
    }

    static boolean isStart(int codePoint) {
        return codePoint == '_' || Character.isUnicodeIdentifierStart(codePoint);
    }

    /** Whether the character may stand in a name, after its first. */
    public static boolean isPart(int codePoint) {
        return Character.isUnicodeIdentifierPart(codePoint) && !Character.isIdentifierIgnorable(codePoint);
    }
}
