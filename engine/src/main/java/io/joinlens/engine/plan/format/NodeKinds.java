package io.joinlens.engine.plan.format;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits the names of the text format, such as {@code Hash Left Join}, into JSON's node type and its variant. */
final class NodeKinds {
    private static final Pattern JOIN = Pattern.compile(
            "(Hash|Merge|Nested Loop)(?: (Left|Right|Full|Semi|Anti|Right Semi|Right Anti|IN))? Join|Nested Loop");
    private static final Pattern SET_OPERATION = Pattern.compile("(Hash)?SetOp (.+)");
    private static final Pattern WRITE = Pattern.compile("(Foreign )?(Insert|Update|Delete|Merge)");

    private static final Map<String, String> STRATEGIES = Map.of(
            "Aggregate", "Plain", "GroupAggregate", "Sorted", "HashAggregate", "Hashed", "MixedAggregate", "Mixed");

    private static final Pattern OTHERS =
            Pattern.compile("(?:Seq|Sample|Index|Index Only|Bitmap Index|Bitmap Heap|Tid|Tid Range"
                    + "|Subquery|Function|Table Function|Values|CTE|Named Tuplestore|WorkTable|Foreign|Custom) Scan|Result|ProjectSet"
                    + "|(?:Merge )?Append|Recursive Union|Bitmap(?:And|Or)|Gather(?: Merge)?|Materialize|Memoize|(?:Incremental )?Sort"
                    + "|Group|WindowAgg|Unique|LockRows|Limit|Hash");

    private NodeKinds() {}

    static boolean isKnown(String kind) {
        return STRATEGIES.containsKey(kind)
                || Stream.of(OTHERS, JOIN, SET_OPERATION, WRITE)
                        .anyMatch(known -> known.matcher(kind).matches());
    }

    /** Adds the type and the variant to a node, and gives the type. A kind that we do not know is its own type. */
    static String read(String kind, Map<String, Object> node) {
        String type = variant(kind, node);
        node.put("Node Type", type);
        return type;
    }

    private static String variant(String kind, Map<String, Object> node) {
        Matcher join = JOIN.matcher(kind);
        if (join.matches()) {
            node.put("Join Type", Objects.requireNonNullElse(join.group(2), "Inner"));
            return kind.startsWith("Nested Loop") ? "Nested Loop" : join.group(1) + " Join";
        }
        Matcher setOperation = SET_OPERATION.matcher(kind);
        if (setOperation.matches()) {
            node.put("Strategy", setOperation.group(1) == null ? "Sorted" : "Hashed");
            node.put("Command", setOperation.group(2));
            return "SetOp";
        }
        Matcher write = WRITE.matcher(kind);
        if (write.matches()) {
            node.put("Operation", write.group(2));
            return write.group(1) == null ? "ModifyTable" : "Foreign Scan";
        }
        String strategy = STRATEGIES.get(kind);
        if (strategy != null) {
            node.put("Strategy", strategy);
            return "Aggregate";
        }
        return kind;
    }
}
