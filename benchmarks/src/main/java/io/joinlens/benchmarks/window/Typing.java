package io.joinlens.benchmarks.window;

import static io.joinlens.benchmarks.window.OpenWindow.ask;
import static io.joinlens.benchmarks.window.OpenWindow.await;
import static io.joinlens.benchmarks.window.OpenWindow.tell;

import io.joinlens.benchmarks.Table;
import io.joinlens.benchmarks.window.Keyboard.Times;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.Scene;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.StyleClassedTextArea;

/** Types into a queryset of ten steps over 2,000 models, with its cards and its SQL in view. */
public final class Typing {
    private static final int ROUNDS = 10;
    private static final double FRAME_MILLIS = 16;
    private static final String SCRIPT = """
            (
                Part1000.objects
                .filter(name__contains="bolt")
                .filter(parent__source__active=True)
                .filter(part2000__quantity__gt=5)
                .exclude(code__startswith="X")
                .filter(Q(due__year=2024) | Q(note=None))
                .annotate(uses=Count("part1999"))
                .filter(uses__lt=40)
                .select_related("source")
                .order_by("-created", "name")
                .distinct()
            )
            """;

    private final OpenWindow window;
    private final Keyboard keyboard = new Keyboard();
    private final Map<String, Times> times = new LinkedHashMap<>();
    private final Times all = new Times();

    private Typing(OpenWindow window) {
        this.window = window;
    }

    /** Takes the address of the database with the 2,000 tables. */
    public static void main(String[] arguments) {
        OpenWindow.exitAfter(() -> new Typing(new OpenWindow("--db", arguments[0])).measure());
    }

    private void measure() throws InterruptedException {
        tell(() -> {
            window.code().replaceText(SCRIPT);
            window.turnTo("SQL");
        });
        await(() -> window.all("#sql .styled-text-area")
                .anyMatch(area -> ((StyleClassedTextArea) area).getText().contains("%bolt%")));
        Thread.sleep(3000);
        for (int round = 0; round < ROUNDS; round++) {
            typeInCode("Text in the code", "bolt", " and nut");
            typeInCode("A number in the code", "__gt=5", "000");
            typeInCode("A name in the code, with suggestions", "parent__", "parent__");
            typeInCode("A new step in the code", ".distinct()", ".defer(\"note\")");
            typeOnCard();
        }
        times.put("All of these", all);
        typeInPlainTextArea();
        Table table = new Table(
                "Keys=%s",
                "Count=%d",
                "Median=%.1f ms",
                "95th percentile=%.1f ms",
                "Within 16 ms=%.1f%%",
                "Processor, median=%.1f ms",
                "Processor, 95th percentile=%.1f ms",
                "Painting, median=%.1f ms");
        times.forEach((name, keys) -> table.row(
                name,
                keys.update().size(),
                keys.update().median(),
                keys.update().percentile(95),
                keys.update().percentWithin(FRAME_MILLIS),
                keys.processor().median(),
                keys.processor().percentile(95),
                keys.paint().median()));
    }

    private void typeInCode(String kind, String after, String text) throws InterruptedException {
        CodeArea code = ask(window::code);
        tell(() -> {
            code.requestFocus();
            code.moveTo(SCRIPT.indexOf(after) + after.length());
            code.requestFollowCaret();
        });
        Thread.sleep(300);
        keyboard.typeAndErase(code, text, of(kind), all);
        if (!ask(code::getText).equals(SCRIPT)) {
            throw new IllegalStateException("The keys did not leave the script as it was.");
        }
    }

    private void typeOnCard() throws InterruptedException {
        TextField field = ask(() -> window.all("#builder .text-field")
                .map(TextField.class::cast)
                .filter(each -> each.getText().equals("bolt"))
                .findFirst()
                .orElseThrow());
        tell(() -> {
            field.requestFocus();
            field.end();
        });
        Thread.sleep(300);
        keyboard.typeAndErase(field, " cutter", of("Text on a card"), all);
    }

    private void typeInPlainTextArea() throws InterruptedException {
        TextArea area = ask(() -> {
            TextArea plain = new TextArea(SCRIPT);
            Stage stage = new Stage();
            stage.setScene(
                    new Scene(plain, window.scene().getWidth(), window.scene().getHeight()));
            stage.show();
            return plain;
        });
        Thread.sleep(1000);
        for (int round = 0; round < ROUNDS; round++) {
            keyboard.typeAndErase(area, "nuts", of("Baseline: a text area alone in a window"));
        }
    }

    private Times of(String kind) {
        return times.computeIfAbsent(kind, any -> new Times());
    }
}
