package io.joinlens.app.builder;

import io.joinlens.engine.chain.Chain;
import io.joinlens.engine.chain.Condition;
import io.joinlens.engine.chain.ConditionPrinter;
import io.joinlens.engine.chain.StepKind;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.schema.Member;
import java.util.Optional;

/** Adds steps to a chain, each with the first thing that it is about, and leaves the focus where that is edited. */
final class NewSteps {
    private final BuilderModel model;
    private final Chain chain;

    NewSteps(BuilderModel model, Chain chain) {
        this.model = model;
        this.chain = chain;
    }

    /** The names that a new step with this method can use at its place. */
    PathScope scopeFor(String method) {
        return ChainView.scopes(model, chain).get(chain.placeFor("." + method + "()"));
    }

    void add(String code) {
        model.applyAndFocus(chain.add(code), new StepActions.Subject(code));
    }

    void add(String method, String path) {
        StepKind kind = StepKind.of(method);
        PathScope scope = scopeFor(method);
        if (kind == StepKind.FILTER || kind == StepKind.GET) {
            Condition first = Criterion.start(scope, path);
            model.applyAndFocus(chain.add("." + method + "(" + ConditionPrinter.argument(first) + ")"), first);
            return;
        }
        String argument =
                ArgumentsEditor.argumentFor(kind, path, scope, chain.tree().text());
        // A second order_by() or values() would undo the first, so the path joins the one that is there.
        boolean replacesEarlier = kind == StepKind.ORDER || kind == StepKind.VALUES;
        TextEdit edit = last(method)
                .filter(step -> replacesEarlier)
                .flatMap(at -> at.step().arguments())
                .map(arguments -> arguments.add(argument))
                .orElseGet(() -> chain.add("." + method + "(" + argument + ")"));
        model.applyAndFocus(edit, argument);
    }

    /** Adds a {@code filter()} on a field, and tells whether any relation leads to it. */
    boolean addFilter(Member member) {
        Optional<String> path = scopeFor("filter").pathTo(member);
        path.ifPresent(found -> add("filter", found));
        return path.isPresent();
    }

    /** Like {@link #addFilter}, but into the last {@code filter()} if there is one. */
    boolean addCondition(Member member) {
        return last("filter")
                .flatMap(StepAt::conditions)
                .map(group -> FieldDrop.addTo(model, group, member))
                .orElseGet(() -> addFilter(member));
    }

    private Optional<StepAt> last(String method) {
        return ChainView.steps(model, chain).stream()
                .filter(at -> at.step().isOn() && at.step().name().equals(method))
                .reduce((earlier, later) -> later);
    }
}
