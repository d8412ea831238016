package io.joinlens.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.engine.chain.Condition.Connector;
import io.joinlens.engine.chain.Condition.Group;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.source.SourceException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Applies seeded random sequences of builder actions to scripts with comments in awkward places. */
class RandomEditsTest {
    private static final Pattern NOTE = Pattern.compile("#[^\n]*?(note\\d+)");
    private static final List<String> SCRIPTS = List.of(
            "Blog.objects.all()",
            "Blog.objects.filter(a=1).exclude(b='#', c=(2))[:5]  # note1",
            "print(Blog.objects.filter(x for x in y).filter((q), *qs, a=1, **more).count())",
            "qs = Blog.objects \\\n    .filter(a=1) \\\n    .filter(a=\"\"\"x\n\n  y\"\"\")\n",
            "(Blog.objects.  # note1\n filter(a=1  # note2\n , b=  # note3\n 2).\n distinct())",
            "(Blog.objects.filter(a=1) | Blog.objects.filter(b=2)).filter(~~Q(c=3), ~Exists(e))",
            """
            # note1
            qs = Blog.objects.filter(a=1)  # note2
            qs = qs.filter(b=2)
            if qs:
            \tfor blog in qs.order_by("name"):  # note3
            \t\tprint(blog)
            """,
            """
            (  # note1
                Blog.objects  # note2
                # note3
                .filter(  # note4
                    # note5
                    Q(a=1)  # note6
                    | ~(Q(b=2) ^ Q(  # note7
                        c=3))
                    # note8
                    | Q(d=4) & q,

                    e=[1,  # note9
                       2],  # note10
                    # note11
                )  # note12
                # .exclude(f=6)  # note13
                .filter(e=5)
                # note14
            )
            """,
            """
            Blog.objects.annotate(  # note1
                n=Sum(  # note2
                    (F("a")  # note3
                     + 1) * 2,
                    filter=Q(a=1)  # note4
                    | q),
                m=Case(When(q, a=1,  # note5
                            then=Value(  # note6
                                1), b=2), When(q, 2)),
                s=Subquery(Entry.objects  # note7
                    .filter(a=1)),
            ).order_by(F("a")  # note8
                .desc(), "-b").prefetch_related("a__b",  # note9
                Prefetch("a",  # note10
                    Tag.objects  # note11
                    .all(), "c"))  # note12
            """,
            """
            for e in Entry.objects.all():  # note1
                # note2
                print(e.id,  # note3
                      e.blog.name)  # note4
                for tag in e.tags.all():  # note5
                    print(tag)  # note6
                total += 1""");
    private static final List<String> STEPS =
            List.of(".filter()", ".filter(a=1, b=2)", ".exclude(a=1)", ".order_by('x')", "[:3]", ".distinct()");

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("joinlens.seeds", 160));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anySequenceOfEditsLeavesValidSourceWithItsCommentsAndIsUndoneExactly(int seed) {
        Random random = new Random(seed);
        String text = SCRIPTS.get(seed % SCRIPTS.size());
        List<String> notes = notes(text);
        Deque<Map.Entry<TextEdit, String>> undoing = new ArrayDeque<>();
        for (int i = 0; i < 40; i++) {
            String before = text;
            Chain chain = ChainTest.chain(before);
            TextEdit edit = edit(chain, random);
            text = edit.applyTo(before);
            undoing.push(Map.entry(TextEdit.between(text, before), before));
            assertThat(problem(text)).as("%s%n-- became --%n%s", before, text).isEmpty();
            assertThat(notes(text)).as("%s%n-- became --%n%s", before, text).isEqualTo(notes);
        }
        for (Map.Entry<TextEdit, String> undo : undoing) {
            text = undo.getKey().applyTo(text);
            assertThat(text).isEqualTo(undo.getValue());
        }
    }

    private static TextEdit edit(Chain chain, Random random) {
        RandomExpressionEdits more = new RandomExpressionEdits(chain, random);
        return switch (random.nextInt(8)) {
            case 0, 1 -> editSteps(chain, random);
            case 2, 3 -> editConditions(chain, random);
            case 4, 5 -> more.onExpression();
            case 6 -> more.onPrefetch();
            default -> more.onLoop();
        };
    }

    private static List<String> notes(String text) {
        SyntaxTree tree = SyntaxTree.parse(text);
        return tree.comments().stream()
                .flatMap(comment -> NOTE.matcher(comment.in(text)).results())
                .map(match -> match.group(1))
                .sorted()
                .toList();
    }

    private static Optional<String> problem(String text) {
        try {
            return SyntaxTree.parse(text).nodes().stream()
                    .filter(node -> node instanceof Expr.Call call && repeatsKeyword(call))
                    .map(node -> "a repeated keyword")
                    .findFirst();
        } catch (SourceException error) {
            return Optional.of(error.getMessage());
        }
    }

    private static boolean repeatsKeyword(Expr.Call call) {
        List<String> keywords = call.arguments().stream()
                .flatMap(argument -> CallArguments.keyword(argument).stream())
                .toList();
        return Set.copyOf(keywords).size() < keywords.size();
    }

    /** Picks an action on the steps, and checks that the chain is read back with the steps that it should have. */
    private static TextEdit editSteps(Chain chain, Random random) {
        List<String> expected = outline(chain);
        int action = expected.isEmpty() ? 0 : random.nextInt(7);
        int index = random.nextInt(Math.max(1, expected.size()));
        FilterCalls calls = chain.filterCalls();
        TextEdit edit;
        if (action == 1) {
            edit = chain.remove(index);
            expected.remove(index);
        } else if (action == 2) {
            int to = random.nextInt(expected.size());
            edit = chain.move(index, to);
            expected.add(to, expected.remove(index));
        } else if (action == 3) {
            ChainStep step = chain.steps().get(index);
            edit = chain.setOn(index, !step.isOn());
            expected.set(index, step.name() + !step.isOn());
        } else if (action == 4 && calls.mergeTarget(index).isPresent()) {
            edit = calls.merge(index);
            expected.remove(index);
        } else if (action >= 5) {
            return (action == 5 ? calls.splitAll() : calls.mergeAll()).orElse(TextEdit.insert(0, ""));
        } else {
            String code = pick(STEPS, random);
            edit = chain.add(code);
            expected.add(chain.placeFor(code), StepText.parse(code, "").name() + true);
        }
        String edited = edit.applyTo(chain.tree().text());
        assertThat(problem(edited))
                .as("%s%n-- became --%n%s", chain.tree().text(), edited)
                .isEmpty();
        // A subquery's switched-off step outlives it as a comment, which may come to read as one more such step.
        assertThat(outline(ChainTest.chain(edited)))
                .as("%s%n-- became --%n%s", chain.tree().text(), edited)
                .matches(steps -> withoutOrphans(List.copyOf(steps), expected).equals(expected));
        return edit;
    }

    private static List<String> withoutOrphans(List<String> steps, List<String> expected) {
        List<String> kept = new ArrayList<>();
        for (String step : steps) {
            if (step.endsWith("true")
                    || (kept.size() < expected.size()
                            && expected.get(kept.size()).equals(step))) {
                kept.add(step);
            }
        }
        return kept;
    }

    private static List<String> outline(Chain chain) {
        return chain.steps().stream()
                .map(step -> step.name() + step.isOn())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static TextEdit editConditions(Chain chain, Random random) {
        List<ConditionNode> roots = chain.steps().stream()
                .flatMap(step -> step.conditions().stream())
                .toList();
        if (roots.isEmpty()) {
            return chain.add(".filter()");
        }
        return editConditions(pick(roots, random), random);
    }

    static TextEdit editConditions(ConditionNode root, Random random) {
        ConditionNode node = root;
        boolean isRoot = true;
        while (!node.members().isEmpty() && random.nextInt(4) > 0) {
            node = pick(node.members(), random);
            isRoot = false;
        }
        if (!isRoot && random.nextInt(3) == 0) {
            return node.remove();
        }
        if (node.condition() instanceof Group group) {
            return random.nextInt(3) > 0
                    ? node.add(condition(random, 2))
                    : node.replace(new Group(
                            pick(List.of(Connector.values()), random), random.nextBoolean(), group.members()));
        }
        return node.replace(condition(random, 2));
    }

    private static Condition condition(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 4 : 6)) {
            case 0 -> new Condition.Code(pick(List.of("q", "**more", "*qs", "x if y else z"), random));
            case 4 -> Group.not(condition(random, depth - 1));
            case 5 -> Group.startedWith(pick(List.of(Connector.values()), random), condition(random, depth - 1));
            default ->
                new Condition.Comparison(pick(List.of("a", "b", "c"), random), pick(List.of("1", "'#)'"), random));
        };
    }

    static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
