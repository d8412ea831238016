package io.joinlens.app.models;

import io.joinlens.engine.schema.Member;
import io.joinlens.engine.schema.Model;
import io.joinlens.engine.schema.Relation;
import java.util.List;
import java.util.Locale;

/** One line of the model tree. */
sealed interface TreeEntry {
    String title();

    /** The lines under this one. Relations go round in circles, so they are worked out on demand. */
    List<TreeEntry> children();

    /** The name of an app, above its models. */
    record Heading(String app) implements TreeEntry {
        @Override
        public String title() {
            return app.toUpperCase(Locale.ROOT);
        }

        @Override
        public List<TreeEntry> children() {
            return List.of();
        }
    }

    /** A model with the members to show; it starts open if a search found only some of them. */
    record OfModel(Model model, List<Member> members, boolean open) implements TreeEntry {
        @Override
        public String title() {
            return model.name();
        }

        @Override
        public List<TreeEntry> children() {
            return OfMember.all(members);
        }
    }

    record OfMember(Member member) implements TreeEntry {
        static List<TreeEntry> all(List<Member> members) {
            return members.stream().<TreeEntry>map(OfMember::new).toList();
        }

        @Override
        public String title() {
            return member.name();
        }

        @Override
        public List<TreeEntry> children() {
            return member instanceof Relation relation ? all(relation.target().members()) : List.of();
        }
    }
}
