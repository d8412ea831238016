package io.joinlens.engine.plan.format;

import java.io.Reader;
import java.util.List;
import java.util.stream.Collectors;

/** The lines of an input, which readers address by their index. */
record Lines(List<Line> all) {
    /** The line at an index, or a blank one outside the input. */
    Line at(int index) {
        return index >= 0 && index < all.size() ? all.get(index) : new Line(0, "");
    }

    int size() {
        return all.size();
    }

    /** The index of the first line from here on that is not blank, or the size. */
    int skipBlank(int from) {
        int index = from;
        while (index < all.size() && all.get(index).isBlank()) {
            index++;
        }
        return index;
    }

    /** The input's number for the last line before an index that is not blank. */
    int lastNumberBefore(int end) {
        int index = Math.min(end, all.size()) - 1;
        while (index > 0 && all.get(index).isBlank()) {
            index--;
        }
        return at(index).number();
    }

    String text(int from, int to) {
        return all.subList(from, Math.min(to, all.size())).stream()
                .map(line -> line.text().stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    /** The rest of the input as a stream, so that a log of many plans is not copied once for each. */
    Reader reader(int from, int column) {
        return new Reader() {
            private int index = from;
            private int offset = column;

            @Override
            public int read(char[] buffer, int start, int most) {
                if (index >= all.size()) {
                    return -1;
                }
                String text = all.get(index).text();
                int count = Math.min(most, text.length() - offset);
                text.getChars(offset, offset + count, buffer, start);
                offset += count;
                if (count < most) {
                    index++;
                    offset = 0;
                    buffer[start + count++] = '\n';
                }
                return count;
            }

            @Override
            public void close() {}
        };
    }
}
