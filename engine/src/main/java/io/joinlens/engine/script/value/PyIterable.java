package io.joinlens.engine.script.value;

import java.util.Iterator;

/** A value that a loop can go through. */
public interface PyIterable extends PyObject {
    @Override
    Iterator<Object> iterator();
}
