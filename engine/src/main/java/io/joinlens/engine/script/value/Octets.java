package io.joinlens.engine.script.value;

import java.util.Iterator;
import java.util.stream.IntStream;

/** A binary column's value as a sequence of numbers from 0 to 255. */
final class Octets implements PyObject {
    private final byte[] bytes;

    Octets(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public String typeName() {
        return "bytes";
    }

    @Override
    public long length() {
        return bytes.length;
    }

    @Override
    public Iterator<Object> iterator() {
        return PyIterator.map(IntStream.range(0, bytes.length).iterator(), at -> Byte.toUnsignedLong(bytes[at]));
    }

    @Override
    public Object item(Object index) {
        if (!(index instanceof PySlice slice)) {
            return Byte.toUnsignedLong(bytes[(int) PySlice.position(index, length(), "bytes")]);
        }
        Budget.spendOnText(bytes.length);
        PyRange range = slice.positions(length());
        byte[] picked = new byte[(int) range.length()];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = bytes[(int) (range.start() + i * range.step())];
        }
        return picked;
    }
}
