package io.joinlens.app.models;

import io.joinlens.app.theme.Styles;
import io.joinlens.engine.schema.Member;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** Draws a line of the tree, and lets it be double-clicked or dragged to the cards. */
final class EntryCell extends TreeCell<TreeEntry> {
    private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");
    private static final PseudoClass MODEL = PseudoClass.getPseudoClass("model");

    private final Label title = Styles.label("", "name");
    private final Label mark = Styles.label("", Styles.MUTED, Styles.CAPTION);
    private final HBox line = Styles.with(new HBox(title, Styles.spacer(), mark), "line");
    private final Tooltip details = new Tooltip();
    private final MenuItem use = new MenuItem();
    private final ContextMenu menu = new ContextMenu(use);
    private final Consumer<TreeEntry> action;

    EntryCell(Consumer<TreeEntry> action) {
        this.action = action;
        // With no width of its own, the cell follows the tree's and long names are cut, not scrolled.
        setPrefWidth(0);
        mark.setMinWidth(USE_PREF_SIZE);
        use.setOnAction(event -> action.accept(getItem()));
        addEventFilter(MouseEvent.MOUSE_PRESSED, this::useOnDoubleClick);
        addEventFilter(MouseEvent.MOUSE_RELEASED, this::useOnDoubleClick);
        setOnDragDetected(event -> {
            if (getItem() instanceof TreeEntry.OfMember entry) {
                getProperties().put(Member.class, entry.member());
                startFullDrag();
            }
        });
    }

    @Override
    protected void updateItem(@Nullable TreeEntry entry, boolean empty) {
        super.updateItem(entry, empty);
        pseudoClassStateChanged(HEADING, entry instanceof TreeEntry.Heading);
        pseudoClassStateChanged(MODEL, entry instanceof TreeEntry.OfModel);
        setGraphic(entry == null ? null : line);
        title.setText(entry == null ? "" : entry.title());
        setAccessibleText(title.getText());
        mark.setText(entry instanceof TreeEntry.OfMember member ? MemberNotes.mark(member.member()) : "");
        if (entry instanceof TreeEntry.OfModel model) {
            offer("Start a Query", "Table " + model.model().table() + "\nDouble-click to start a query");
        } else if (entry instanceof TreeEntry.OfMember member) {
            offer("Add a Condition", MemberNotes.describe(member.member()) + "\nDrag to the cards to add a condition");
        } else {
            setContextMenu(null);
            setTooltip(null);
        }
    }

    private void offer(String actionName, String description) {
        use.setText(actionName);
        details.setText(description);
        setContextMenu(menu);
        setTooltip(details);
    }

    /** Takes the second click away from the tree, which would fold the line. */
    private void useOnDoubleClick(MouseEvent event) {
        Node arrow = getDisclosureNode();
        boolean onArrow =
                arrow != null && arrow.isVisible() && arrow.getBoundsInParent().contains(event.getX(), event.getY());
        if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && !isEmpty() && !onArrow) {
            event.consume();
            if (event.getEventType().equals(MouseEvent.MOUSE_RELEASED)) {
                action.accept(getItem());
            }
        }
    }
}
