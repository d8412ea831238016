package io.joinlens.engine.schema.files;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a name or an expression is known to be without running anything. */
sealed interface Value
        permits Value.Constant, Value.Items, Value.Outside, Value.Call, Value.Method, Value.Unknown, Namespace {
    /** The Java value of a constant, if it is one of the given type. */
    default <T> Optional<T> as(Class<T> type) {
        return this instanceof Constant constant && type.isInstance(constant.value())
                ? Optional.of(type.cast(constant.value()))
                : Optional.empty();
    }

    /** The dotted name of something from outside the files, or else nothing. */
    default String outsideName() {
        return this instanceof Outside outside ? String.join(".", outside.path()) : "";
    }

    /** The last part of {@link #outsideName()}: {@code CharField} for {@code models.CharField}. */
    default String simpleName() {
        return outsideName().substring(outsideName().lastIndexOf('.') + 1);
    }

    /** None, a truth value, a number or a string. */
    record Constant(@Nullable Object value) implements Value {}

    /** A list or a tuple; also a dict, as its pairs. */
    record Items(List<Value> values) implements Value {}

    /** A module that is not among the files, or something in it, such as {@code django.db.models.CASCADE}. */
    record Outside(List<String> path) implements Value {
        Outside child(String name) {
            return new Outside(Stream.concat(path.stream(), Stream.of(name)).toList());
        }
    }

    /**
     * A call, which is not made.
     *
     * @param order its place among all calls read, since Django orders columns by when their fields were made
     * @param complete false if {@code *} or {@code **} hides some of its arguments
     */
    record Call(Value function, List<Located> positional, Map<String, Located> keywords, boolean complete, int order)
            implements Value {}

    /** An attribute of what a call gives, such as the {@code desc} of {@code F("name").desc()}. */
    record Method(Call owner, String name) implements Value {}

    /** Something that only running the code could tell. */
    record Unknown() implements Value {}
}
