package io.joinlens.engine.python;

import io.joinlens.engine.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@code case} of a {@code match} statement tests for. */
public sealed interface CasePattern extends Node {
    /** A literal or a dotted name. */
    record Equal(Expr value, Span span) implements CasePattern {}

    /** {@code name}, {@code _} or {@code pattern as name}. */
    record Capture(@Nullable CasePattern pattern, Identifier name, Span span) implements CasePattern {}

    /** {@code *name} in a sequence. */
    record Rest(Identifier name, Span span) implements CasePattern {}

    record Alternatives(List<CasePattern> patterns, Span span) implements CasePattern {
        public Alternatives {
            patterns = List.copyOf(patterns);
        }
    }

    record Sequence(List<CasePattern> patterns, Span span) implements CasePattern {
        public Sequence {
            patterns = List.copyOf(patterns);
        }
    }

    record Mapping(List<Keyed> entries, @Nullable Identifier rest, Span span) implements CasePattern {
        public Mapping {
            entries = List.copyOf(entries);
        }
    }

    record Instance(Expr type, List<CasePattern> positional, List<Keyed> keywords, Span span) implements CasePattern {
        public Instance {
            positional = List.copyOf(positional);
            keywords = List.copyOf(keywords);
        }
    }

    /** {@code key: pattern} in a mapping, or {@code key=pattern} in an instance. */
    record Keyed(Expr key, CasePattern pattern, Span span) implements Node {}
}
