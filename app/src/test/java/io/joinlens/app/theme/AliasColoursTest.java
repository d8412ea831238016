package io.joinlens.app.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AliasColoursTest {
    private final AliasColours colours = new AliasColours(List.of("blog_entry", "T3"));

    @Test
    void joinedTablesDifferAndTheModelsOwnIsGrey() {
        assertThat(Stream.of("blog_blog", "blog_entry", "T3").map(colours::styleClass))
                .containsExactly("alias-0", "alias-1", "alias-2");
    }

    @Test
    void aPlansLowerCaseAliasHasTheSameColour() {
        assertThat(colours.styleClass("t3")).isEqualTo(colours.styleClass("T3"));
    }

    @Test
    void anotherStatementsAliasesLeaveTheKnownOnesAsTheyAre() {
        AliasColours both = colours.plus(List.of("T4", "T3"));
        assertThat(Stream.of("T3", "T4").map(both::styleClass)).containsExactly("alias-2", "alias-3");
    }
}
