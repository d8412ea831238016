package io.joinlens.engine.advice;

import com.github.difflib.DiffUtils;
import java.util.List;
import java.util.stream.Stream;

/** A line that a fix takes out of a script, or puts in. */
public record ChangedLine(String text, boolean isAdded) {
    public static List<ChangedLine> between(String script, String fixed) {
        return DiffUtils.diff(script.lines().toList(), fixed.lines().toList()).getDeltas().stream()
                .flatMap(change -> Stream.concat(
                        change.getSource().getLines().stream().map(line -> new ChangedLine(line, false)),
                        change.getTarget().getLines().stream().map(line -> new ChangedLine(line, true))))
                .toList();
    }

    /** As in a patch. */
    @Override
    public String toString() {
        return (isAdded ? "+ " : "- ") + text;
    }
}
