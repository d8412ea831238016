package io.joinlens.engine.api;

import io.joinlens.engine.python.Identifier;
import io.joinlens.engine.python.Literals;

/** Python's {@code name=value}, made by {@link Expressions#kw} or {@link Expression#as}. */
public final class Keyword implements Argument {
    final String name;
    final Code value;

    Keyword(String name, Code value) {
        this.name = name;
        this.value = value;
    }

    /** The argument in Python. A name that is not one of Python's is passed in a dict, so it stays a name. */
    @Override
    public String toString() {
        return Identifier.isValid(name)
                ? name + "=" + value.text()
                : "**{" + Literals.of(name) + ": " + value.text() + "}";
    }
}
