package io.joinlens.app.compare;

import io.joinlens.app.document.CompiledScript;
import io.joinlens.app.document.ScriptDocument;
import io.joinlens.app.editor.CodeExcerpt;
import io.joinlens.app.sql.SqlView;
import io.joinlens.app.theme.AliasColours;
import io.joinlens.app.theme.Plural;
import io.joinlens.app.theme.Styles;
import io.joinlens.engine.compare.Variant;
import io.joinlens.engine.db.Tally;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** One side of the comparison. The pane lays its parts out, so that each is level with the other side's. */
final class FormColumn {
    private final ScriptDocument document;
    private final CompareModel model;
    private final Label summary = Styles.label("", Styles.MUTED);
    private final Button use = new Button("Use this");
    private final HBox heading;
    private final JoinDiagram diagram;
    private final CodeExcerpt code;
    private final SqlView sql;

    FormColumn(String title, ScriptDocument document, CompareModel model) {
        this.document = document;
        this.model = model;
        diagram = new JoinDiagram(document.selectedAliasProperty());
        code = new CodeExcerpt(document.selectedAliasProperty());
        sql = new SqlView(document.selectedAliasProperty());
        Label name = Styles.label(title, Styles.STRONG);
        heading = Styles.with(new HBox(name, summary, Styles.spacer(), use), "heading");
        Stream.of(name, use).forEach(part -> part.setMinWidth(Region.USE_PREF_SIZE));
        String id = title.toLowerCase(Locale.ROOT);
        Map.of("summary", summary, "use", use, "joins", diagram, "code", code, "sql", sql)
                .forEach((part, node) -> node.setId(id + "-" + part));
        use.setTooltip(new Tooltip("Rewrite the script in the " + id + " form"));
        use.disableProperty().bind(document.staleProperty());
        Styles.collapsing(use);
        summary.setWrapText(true);
        summary.setMinHeight(Region.USE_PREF_SIZE);
    }

    List<Node> parts() {
        return List.of(heading, diagram, sql, code);
    }

    SqlView sql() {
        return sql;
    }

    void show(Variant variant, AliasColours colours) {
        use.setOnAction(action -> model.use(variant));
        use.setVisible(!variant.code().equals(document.text().get()));
        diagram.show(variant.tables(), colours);
        code.show(new CompiledScript(variant.code(), variant.compiled(), colours), variant.excerpt());
    }

    void summarize(Variant variant, @Nullable Tally rows) {
        StringJoiner facts = new StringJoiner(" · ").add(Plural.of(variant.joins(), "join"));
        long subqueries = variant.subqueries();
        if (subqueries > 0) {
            facts.add(Plural.of(subqueries, "subquery"));
        }
        if (rows != null) {
            facts.add(Plural.of(rows.rows(), "row"));
        }
        summary.setText((use.isVisible() ? facts : facts.add("yours")).toString());
    }
}
