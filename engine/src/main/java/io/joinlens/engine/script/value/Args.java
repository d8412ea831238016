package io.joinlens.engine.script.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Arguments matched to a {@link Signature}, and read by the position of their parameter. */
public final class Args {
    private final @Nullable Object[] values;
    private final List<Object> rest;
    private final Map<String, Object> keywords;
    private final Call call;

    Args(@Nullable Object[] values, List<Object> rest, Map<String, Object> keywords, Call call) {
        this.values = values;
        this.rest = rest;
        this.keywords = keywords;
        this.call = call;
    }

    /** The argument, or None if it was left out. */
    public Object get(int index) {
        return None.ifNull(values[index]);
    }

    /** The argument if it was passed, even as None. */
    public Optional<Object> passed(int index) {
        return Optional.ofNullable(values[index]);
    }

    /** Whether the argument was passed and is not None. */
    public boolean has(int index) {
        return get(index) != None.NONE;
    }

    public boolean flag(int index) {
        return Values.isTrue(get(index));
    }

    public String text(int index) {
        return Values.text(get(index));
    }

    public String text(int index, String otherwise) {
        return has(index) ? text(index) : otherwise;
    }

    public int integer(int index) {
        return Numbers.toInt(get(index));
    }

    public int integer(int index, int otherwise) {
        return has(index) ? integer(index) : otherwise;
    }

    /** The items of an argument that can be looped over; none if it was left out. */
    public List<Object> items(int index) {
        return values[index] == null ? new ArrayList<>() : Values.toList(get(index));
    }

    public <T> T as(int index, Class<T> type, String description) {
        if (type.isInstance(get(index))) {
            return type.cast(get(index));
        }
        throw Errors.expected(description, get(index));
    }

    /** What {@code *args} receives. */
    public List<Object> rest() {
        return rest;
    }

    /** What {@code **kwargs} receives. */
    public Map<String, Object> keywords() {
        return keywords;
    }

    public Call call() {
        return call;
    }
}
