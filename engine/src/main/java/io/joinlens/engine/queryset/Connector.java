package io.joinlens.engine.queryset;

/** How conditions, or two querysets, are combined. */
public enum Connector {
    AND,
    OR,
    XOR
}
