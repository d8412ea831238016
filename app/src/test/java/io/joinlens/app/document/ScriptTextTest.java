package io.joinlens.app.document;

import static org.assertj.core.api.Assertions.assertThat;

import io.joinlens.engine.source.Span;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ScriptTextTest {
    private final ScriptText text = new ScriptText("Blog");

    private void typeAtEnd(String keys) {
        keys.chars().forEach(key -> text.type(text.get() + (char) key));
    }

    @Test
    void keystrokesInOnePlaceUndoTogether() {
        typeAtEnd(".objects");
        text.undo();
        assertThat(text.get()).isEqualTo("Blog");
        assertThat(text.canUndoProperty().get()).isFalse();
        text.redo();
        assertThat(text.get()).isEqualTo("Blog.objects");
    }

    @Test
    void eachTypedLineIsAStepOfItsOwn() {
        typeAtEnd(".objects\nEntry");
        text.undo();
        assertThat(text.get()).isEqualTo("Blog.objects\n");
    }

    @Test
    void typingElsewhereIsAnotherStep() {
        typeAtEnd(".objects");
        text.type("#" + text.get());
        text.undo();
        assertThat(text.get()).isEqualTo("Blog.objects");
    }

    @Test
    void anEditOfTheCardsIsNeverMergedWithTyping() {
        typeAtEnd("s");
        text.replace(new Span(0, 5), "Entry");
        typeAtEnd("!");
        text.undo();
        assertThat(text.get()).isEqualTo("Entry");
        text.undo();
        assertThat(text.get()).isEqualTo("Blogs");
    }

    @Test
    void typingThatIsErasedAgainLeavesNothingToUndo() {
        typeAtEnd("x");
        text.type("Blog");
        assertThat(text.canUndoProperty().get()).isFalse();
    }

    @Test
    void aNewEditForgetsWhatWasUndone() {
        text.edit("Entry");
        text.undo();
        text.edit("Tag");
        text.redo();
        assertThat(text.get()).isEqualTo("Tag");
        assertThat(text.canRedoProperty().get()).isFalse();
    }

    @Test
    void anyRunOfEditsUndoesToTheStartAndRedoesToTheEnd() {
        Random random = new Random(2);
        for (int i = 0; i < 500; i++) {
            String now = text.get();
            int start = random.nextInt(now.length() + 1);
            int end = Math.min(now.length(), start + random.nextInt(3));
            String changed = now.substring(0, start) + "aa\nb".substring(random.nextInt(5)) + now.substring(end);
            Consumer<String> change = random.nextInt(4) == 0 ? text::edit : text::type;
            change.accept(changed);
        }
        String last = text.get();
        while (text.canUndoProperty().get()) {
            text.undo();
        }
        assertThat(text.get()).isEqualTo("Blog");
        while (text.canRedoProperty().get()) {
            text.redo();
        }
        assertThat(text.get()).isEqualTo(last);
    }
}
