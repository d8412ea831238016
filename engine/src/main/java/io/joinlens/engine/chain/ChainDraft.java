package io.joinlens.engine.chain;

import io.joinlens.engine.python.TextEdit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The steps of a chain while an action rearranges them. Each knows the stretch that it is to be written in. */
final class ChainDraft {
    private record Placed(StepText step, int stretch) {}

    private final String text;
    private final List<Stretch> stretches;
    private final List<Placed> steps = new ArrayList<>();
    private final Map<Integer, List<String>> commentsAtEnd = new HashMap<>();

    ChainDraft(String text, List<Stretch> stretches) {
        this.text = text;
        this.stretches = stretches;
        for (int i = 0; i < stretches.size(); i++) {
            for (ChainStep step : stretches.get(i).steps()) {
                steps.add(new Placed(step.text(), i));
            }
        }
    }

    StepText get(int index) {
        return steps.get(index).step();
    }

    ChainDraft set(int index, StepText step) {
        steps.set(index, new Placed(step, steps.get(index).stretch()));
        return this;
    }

    /** Puts a step on a line of its own, in the stretch of the step before it. */
    ChainDraft insert(int index, StepText step) {
        Gap before = Gap.newLine(step.indent()).withLines(step.before().lines());
        steps.add(
                index,
                new Placed(
                        step.after(before),
                        index == 0 ? 0 : steps.get(index - 1).stretch()));
        return this;
    }

    ChainDraft move(int from, int to) {
        return insert(to, steps.remove(from).step());
    }

    /** Takes a step out and leaves its comments in its place, apart from those that live on in {@code rest}. */
    ChainDraft remove(int index, String rest) {
        Placed gone = steps.remove(index);
        List<String> comments = gone.step().remains(rest);
        if (index < steps.size() && steps.get(index).stretch() == gone.stretch()) {
            Gap before = get(index).before();
            return set(index, get(index).after(before.withLines(Fragments.concat(comments, before.lines()))));
        }
        commentsAtEnd.merge(gone.stretch(), comments, (later, earlier) -> Fragments.concat(earlier, later));
        return this;
    }

    TextEdit toEdit() {
        List<TextEdit> edits = new ArrayList<>();
        for (int i = 0; i < stretches.size(); i++) {
            int stretch = i;
            List<StepText> edited = steps.stream()
                    .filter(placed -> placed.stretch() == stretch)
                    .map(Placed::step)
                    .toList();
            List<String> comments = commentsAtEnd.getOrDefault(i, List.of());
            List<StepText> present =
                    stretches.get(i).steps().stream().map(ChainStep::text).toList();
            if (!edited.equals(present) || !comments.isEmpty()) {
                edits.add(stretches.get(i).write(edited, comments));
            }
        }
        return TextEdit.between(text, TextEdit.apply(text, edits));
    }
}
