package io.joinlens.engine.script.interpreter;

import io.joinlens.engine.script.value.PyObject;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A class of the project and those that it extends, nearest first.
 *
 * @param bodies their statements
 */
public record Lineage(List<ClassBody> bodies) {
    public static final Lineage NONE = new Lineage(List.of());

    /** A base that several classes share comes after all of them, as in Python. */
    public static Lineage of(ClassBody own, List<Lineage> bases) {
        Set<ClassBody> ordered = new LinkedHashSet<>(List.of(own));
        for (Lineage base : bases) {
            base.bodies.forEach(ordered::remove);
            ordered.addAll(base.bodies);
        }
        return new Lineage(List.copyOf(ordered));
    }

    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        bodies.forEach(body -> names.addAll(body.names()));
        return names;
    }

    /**
     * A member as read through the class {@code owner}, or through an object of it if {@code self} is not null.
     *
     * @param django the members of the Django class at the end of the line, which {@code super()} reaches last
     */
    public Optional<Object> member(
            String name, Object owner, @Nullable PyObject self, Function<String, Optional<Object>> django) {
        for (int i = 0; i < bodies.size(); i++) {
            if (bodies.get(i).names().contains(name)) {
                Lineage rest = new Lineage(bodies.subList(i + 1, bodies.size()));
                PyObject inherited =
                        new Super(next -> rest.member(next, owner, self, django).or(() -> django.apply(next)));
                return Optional.of(bodies.get(i).member(name, owner, self, inherited));
            }
        }
        return Optional.empty();
    }

    private record Super(Function<String, Optional<Object>> members) implements PyObject {
        @Override
        public String typeName() {
            return "super";
        }

        @Override
        public Optional<Object> attribute(String name) {
            return members.apply(name);
        }
    }
}
