package io.joinlens.engine.lesson;

import java.util.List;
import java.util.Map;

/**
 * A task that is done when a script gives what the solution gives, within the budget.
 *
 * @param start the code that the learner starts from
 * @param mistakes wrong answers; a learner who gets the result of one is told its opening comment
 * @param budget the most that an answer may use of each figure
 * @param ordered whether the order of rows and printed lines matters
 */
public record Exercise(
        Snippet start,
        Snippet solution,
        List<Snippet> mistakes,
        List<List<Paragraph>> hints,
        Map<Figure, Long> budget,
        boolean ordered,
        ResultPane pane)
        implements Part {}
