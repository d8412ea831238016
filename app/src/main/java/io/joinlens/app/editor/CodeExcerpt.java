package io.joinlens.app.editor;

import io.joinlens.app.document.CompiledScript;
import io.joinlens.app.document.Language;
import io.joinlens.app.theme.AliasChip;
import io.joinlens.app.theme.AliasColours;
import io.joinlens.app.theme.Plural;
import io.joinlens.app.theme.Styles;
import io.joinlens.engine.python.LineIndex;
import io.joinlens.engine.source.Span;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Some lines of a script, coloured as in the editor and wrapped to the width that they get. */
public final class CodeExcerpt extends VBox {
    public static final int MOST_LINES = 14;
    private static final double PIXELS_PER_SPACE = 4;
    private static final double HANGING_INDENT = 14;
    private static final int MOST_PIECES = 120;
    /** Where a long line may be wrapped: between the names of a path, and after a comma or a bracket. */
    private static final Pattern PIECE = Pattern.compile(".+?(?:(?=__|\\.\\w)|(?<=, |\\()|$)");

    private final ObjectProperty<@Nullable String> selectedAlias;
    private final int mostLines;

    public CodeExcerpt(ObjectProperty<@Nullable String> selectedAlias) {
        this(selectedAlias, MOST_LINES);
    }

    public CodeExcerpt(ObjectProperty<@Nullable String> selectedAlias, int mostLines) {
        this.mostLines = mostLines;
        this.selectedAlias = selectedAlias;
        getStyleClass().addAll("code-excerpt", Styles.MONO);
        getStylesheets().add(Styles.sheet(CodeExcerpt.class, "editor.css"));
        setMinHeight(USE_PREF_SIZE);
    }

    /** Shows the whole lines that the range touches, without the indentation of the first. */
    public void show(String text, Language language, @Nullable CompiledScript script, Span range) {
        AliasColours colours = script == null ? AliasColours.NONE : script.colours();
        LineIndex index = new LineIndex(text);
        List<Span> lines = IntStream.rangeClosed(index.line(range.start()), index.line(range.end()))
                .mapToObj(index::lineSpan)
                .toList();
        int indent = indentOf(lines.get(0).in(text));
        Highlighting highlighting = new Highlighting(text, language);
        Map<Integer, JoinName> names = new HashMap<>();
        for (JoinName name : JoinName.of(script, text)) {
            highlighting.set(name.span(), List.of("alias"));
            names.put(name.span().start(), name);
        }
        getChildren().clear();
        for (Span line : lines.subList(0, Math.min(lines.size(), mostLines))) {
            FlowPane row = new FlowPane();
            row.setUserData(line.in(text).strip());
            int at = line.start() + indentOf(line.in(text));
            for (var run : highlighting.styles(at, line.end())) {
                String code = text.substring(at, at + run.getLength());
                JoinName name = names.get(at);
                row.getChildren()
                        .addAll(
                                name == null
                                        ? pieces(code, run.getStyle())
                                        : List.of(new AliasChip(code, name.alias(), colours, selectedAlias)));
                at += run.getLength();
                if (row.getChildren().size() > MOST_PIECES) {
                    row.getChildren().add(new Label("…"));
                    break;
                }
            }
            hang(row, indentOf(line.in(text)) - indent);
            getChildren().add(row);
        }
        if (lines.size() > mostLines) {
            getChildren().add(Styles.label("… " + Plural.of(lines.size() - mostLines, "more line"), Styles.MUTED));
        }
        setAccessibleText(range.in(text));
    }

    /** Puts a bar before each line that the other text lacks. */
    public void markLinesNotIn(String other) {
        Set<String> theirs = other.lines().map(String::strip).collect(Collectors.toSet());
        getChildren().stream()
                .filter(row -> row.getUserData() instanceof String line && !theirs.contains(line))
                .forEach(row -> row.getStyleClass().add("changed"));
    }

    /** Indents a line, and what is wrapped of it a little further. */
    private static void hang(FlowPane row, int indent) {
        if (!row.getChildren().isEmpty()) {
            double left = Math.max(0, indent) * PIXELS_PER_SPACE;
            row.setPadding(new Insets(0, 0, 0, left + HANGING_INDENT));
            FlowPane.setMargin(row.getChildren().get(0), new Insets(0, 0, 0, -HANGING_INDENT));
        }
    }

    private static List<Label> pieces(String code, Collection<String> styleClasses) {
        return PIECE.matcher(code)
                .results()
                .limit(MOST_PIECES)
                .map(piece -> Styles.label(piece.group(), styleClasses.toArray(String[]::new)))
                .toList();
    }

    private static int indentOf(String line) {
        return line.length() - line.stripLeading().length();
    }
}
