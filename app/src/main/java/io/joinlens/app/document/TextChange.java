package io.joinlens.app.document;

/** One range of a text, replaced. */
public record TextChange(int start, String removed, String inserted) {
    /** The smallest change that turns one text into the other. */
    public static TextChange between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int prefix = 0;
        while (prefix < shorter && before.charAt(prefix) == after.charAt(prefix)) {
            prefix++;
        }
        int suffix = 0;
        while (suffix < shorter - prefix
                && before.charAt(before.length() - 1 - suffix) == after.charAt(after.length() - 1 - suffix)) {
            suffix++;
        }
        return new TextChange(
                prefix,
                before.substring(prefix, before.length() - suffix),
                after.substring(prefix, after.length() - suffix));
    }

    /** Where the removed text ended, before the change. */
    public int removedEnd() {
        return start + removed.length();
    }

    /** Where the inserted text ends, after the change. */
    public int insertedEnd() {
        return start + inserted.length();
    }

    String applyTo(String text) {
        return text.substring(0, start) + inserted + text.substring(removedEnd());
    }

    TextChange inverse() {
        return new TextChange(start, inserted, removed);
    }
}
