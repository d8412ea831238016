package io.joinlens.app.models;

import io.joinlens.engine.schema.Field;
import javafx.collections.ObservableList;
import javafx.scene.control.TreeItem;

/** A node of the tree that makes its children when they are first wanted. */
final class EntryItem extends TreeItem<TreeEntry> {
    private boolean filled;

    EntryItem(TreeEntry entry) {
        super(entry);
        setExpanded(entry instanceof TreeEntry.OfModel model && model.open());
    }

    @Override
    public boolean isLeaf() {
        return getValue() instanceof TreeEntry.Heading
                || (getValue() instanceof TreeEntry.OfMember entry && entry.member() instanceof Field);
    }

    @Override
    public ObservableList<TreeItem<TreeEntry>> getChildren() {
        if (!filled) {
            filled = true;
            super.getChildren()
                    .setAll(getValue().children().stream().map(EntryItem::new).toList());
        }
        return super.getChildren();
    }
}
