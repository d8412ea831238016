package io.joinlens.app.window;

import io.joinlens.app.theme.Tone;
import java.util.List;

/** Something that happened outside any script, shown under the toolbar until it is dismissed or a choice is made. */
record Notice(Tone tone, String lead, String message, List<Command> choices) {
    /** A failure about which there is nothing to choose. */
    Notice(String lead, String message) {
        this(Tone.DANGER, lead, message, List.of());
    }
}
