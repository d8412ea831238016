package io.joinlens.engine.api;

import static io.joinlens.engine.api.Expressions.cases;
import static io.joinlens.engine.api.Expressions.count;
import static io.joinlens.engine.api.Expressions.exists;
import static io.joinlens.engine.api.Expressions.f;
import static io.joinlens.engine.api.Expressions.kw;
import static io.joinlens.engine.api.Expressions.outerRef;
import static io.joinlens.engine.api.Expressions.q;
import static io.joinlens.engine.api.Expressions.when;
import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.engine.python.Printer;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.sample.Sample;
import io.joinlens.engine.schema.Member;
import io.joinlens.engine.schema.Model;
import io.joinlens.engine.schema.Relation;
import io.joinlens.engine.schema.Schema;
import io.joinlens.engine.script.Preview;
import io.joinlens.engine.script.Scripts;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Seeded random querysets over the sample's relations. */
class PrintedQuerySetTest {
    private static final Schema SCHEMA = Sample.schema();
    private static final Scripts SCRIPTS = new Scripts(SCHEMA, ZoneOffset.UTC);
    private static final List<String> AWKWARD = List.of("O'Neil", "a\"b", "\\", "100%", "{x}", "?", "é\n", "# no", "");

    private final Random random = new Random(20_081_215);

    @Test
    void printingAndParsingAQuerySetGivesTheSameQuerySet() {
        try (JoinLens lens = JoinLens.sample()) {
            for (int i = 0; i < 500; i++) {
                String written = queryset(lens, pick(SCHEMA.models()), 2).toString();
                String printed = Printer.print(SyntaxTree.parseExpression(written));

                Preview.Compiled before = compiled(written);
                Preview.Compiled after = compiled("(\n  " + printed + "  # again\n)");
                assertThat(after.queryset()).as(written).isEqualTo(before.queryset());
                assertThat(after.reading().statement())
                        .as(written)
                        .isEqualTo(before.reading().statement());
            }
        }
    }

    private static Preview.Compiled compiled(String code) {
        Preview preview = SCRIPTS.preview(code);
        assertThat(preview).as(code).isInstanceOf(Preview.Compiled.class);
        return (Preview.Compiled) preview;
    }

    private QuerySet queryset(JoinLens lens, Model model, int depth) {
        QuerySet rows = lens.objects(model.name());
        for (int step = random.nextInt(4); step >= 0; step--) {
            Expression condition = condition(lens, model, depth);
            rows = switch (random.nextInt(5)) {
                case 0 -> rows.exclude(condition);
                case 1 ->
                    rows.annotate(cases(when(condition, number(model, 2)), kw("default", 0))
                            .as("a" + step));
                case 2 ->
                    rows.alias(count(key(model), kw("filter", q(key(model) + "__gt", 1)))
                            .as("n" + step));
                case 3 -> rows.orderBy(number(model, 2).desc(kw("nulls_last", true)), "-pk");
                default -> rows.filter(condition);
            };
        }
        return rows;
    }

    private Expression condition(JoinLens lens, Model model, int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 8)) {
            case 0 -> q(key(model) + "__in", List.of(random.nextInt(9), -1));
            case 1 -> q(key(model) + "__contains", pick(AWKWARD));
            case 2 -> q("pk__lt", number(model, 1));
            case 3 -> condition(lens, model, depth - 1).not();
            case 4 -> condition(lens, model, depth - 1).and(condition(lens, model, depth - 1));
            case 5 -> condition(lens, model, depth - 1).or(condition(lens, model, depth - 1));
            case 6 -> condition(lens, model, depth - 1).xor(condition(lens, model, depth - 1));
            default -> exists(queryset(lens, pick(SCHEMA.models()), 0).filter("pk", outerRef("pk")));
        };
    }

    private Expression number(Model model, int depth) {
        Expression left = depth == 0 ? f(key(model)) : number(model, depth - 1);
        Object right = depth == 0 || random.nextBoolean() ? random.nextInt(7) - 3 : number(model, depth - 1);
        return pick(List.<Function<Object, Expression>>of(left::plus, left::minus, left::times, left::power))
                .apply(right);
    }

    /** The path to the key of a model up to two relations away. */
    private String key(Model start) {
        StringBuilder path = new StringBuilder();
        Model model = start;
        for (int hops = random.nextInt(3); hops > 0; hops--) {
            Member next = pick(
                    model.members().stream().filter(Relation.class::isInstance).toList());
            path.append(next.name()).append("__");
            model = ((Relation) next).target();
        }
        return path + "id";
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
