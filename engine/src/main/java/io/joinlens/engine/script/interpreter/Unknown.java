package io.joinlens.engine.script.interpreter;

/** Stands in a variable whose value only a run against the database could tell. */
enum Unknown {
    VALUE
}
