package io.joinlens.engine.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes a column for {@link ModelSpec#field}. */
public final class FieldSpec {
    final String name;
    final FieldType type;
    final @Nullable LinkSpec link;

    @Nullable
    String column;

    @Nullable
    String defaultSource;

    Filling filling = Filling.GIVEN;
    boolean nullable;
    boolean unique;
    List<Choice> choices = List.of();

    private FieldSpec(String name, FieldType type, @Nullable LinkSpec link) {
        this.name = name;
        this.type = type;
        this.link = link;
    }

    public static FieldSpec of(String name, FieldType type) {
        return new FieldSpec(name, type, null);
    }

    /** A foreign key, which is one-to-one if it is also {@link #unique}. */
    public static FieldSpec foreignKey(String name, LinkSpec link) {
        return new FieldSpec(name, FieldType.of(FieldKind.OTHER), link);
    }

    public FieldSpec column(String value) {
        column = value;
        return this;
    }

    public FieldSpec nullable(boolean value) {
        nullable = value;
        return this;
    }

    public FieldSpec unique(boolean value) {
        unique = value;
        return this;
    }

    public FieldSpec choices(List<Choice> value) {
        choices = List.copyOf(value);
        return this;
    }

    public FieldSpec defaultSource(String value) {
        defaultSource = value;
        return this;
    }

    public FieldSpec filling(Filling value) {
        filling = value;
        return this;
    }
}
