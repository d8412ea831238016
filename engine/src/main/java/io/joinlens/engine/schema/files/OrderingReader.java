package io.joinlens.engine.schema.files;

import io.joinlens.engine.schema.OrderKey;
import java.util.List;
import java.util.Set;

/** Reads {@code Meta.ordering}: names, and {@code F}, {@code Lower} or {@code Upper} of one with a direction. */
final class OrderingReader {
    private OrderingReader() {}

    static List<OrderKey> of(Located ordering) {
        return ordering.items().stream().map(OrderingReader::key).toList();
    }

    private static OrderKey key(Located item) {
        if (!(item.value() instanceof Value.Call call)) {
            return OrderKey.of(item.text("Each name in Meta.ordering"));
        }
        String name = call.function().simpleName();
        if (call.function() instanceof Value.Method method
                && Set.of("asc", "desc").contains(method.name())) {
            OrderKey key = key(new Located(method.owner(), item.source(), item.file()));
            boolean first = call.keywords().containsKey("nulls_first");
            Boolean nullsFirst = (first || call.keywords().containsKey("nulls_last")) ? first : null;
            return new OrderKey(key.path(), method.name().equals("desc"), true, key.function(), nullsFirst);
        } else if (Set.of("F", "Lower", "Upper").contains(name)
                && call.positional().size() == 1) {
            return new OrderKey(
                    call.positional().get(0).text("A field's name"), false, true, name.equals("F") ? null : name, null);
        }
        throw item.error("Of the expressions in Meta.ordering, JoinLens reads only F, Lower and Upper.");
    }
}
