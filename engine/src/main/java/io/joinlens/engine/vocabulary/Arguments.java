package io.joinlens.engine.vocabulary;

import io.joinlens.engine.source.Span;
import java.util.List;

/**
 * The arguments of one call, with {@code *} and {@code **} spread already.
 *
 * @param all in the order written
 * @param span the call; for a method, from its name to its closing bracket
 */
public record Arguments(List<Argument> all, Span span) {
    public List<Argument> positional() {
        return all.stream().filter(argument -> argument.name() == null).toList();
    }

    public List<Argument> keywords() {
        return all.stream().filter(argument -> argument.name() != null).toList();
    }
}
