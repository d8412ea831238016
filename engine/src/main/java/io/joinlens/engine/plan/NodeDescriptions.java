package io.joinlens.engine.plan;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Optional;

/** What each kind of node does, in one plain sentence. */
final class NodeDescriptions {
    private static final String WHOLE_TABLE = "Reads the whole table, row by row, and keeps those that match.";

    private static final Map<String, String> SENTENCES = Map.ofEntries(
            entry("Seq Scan", WHOLE_TABLE),
            entry("Table Scan", WHOLE_TABLE),
            entry("Index Scan", "Walks an index, and fetches from the table the rows that it points to."),
            entry(
                    "Index Only Scan",
                    "Answers from an index alone, and visits the table only for recently changed rows."),
            entry("Bitmap Index Scan", "Searches an index and notes where in the table the matching rows are."),
            entry("Bitmap Heap Scan", "Fetches the rows that the index search below noted, in the table's own order."),
            entry("BitmapAnd", "Keeps the rows that all of the index searches below found."),
            entry("BitmapOr", "Keeps the rows that any of the index searches below found."),
            entry("Tid Scan", "Fetches rows directly by their physical address."),
            entry("Tid Range Scan", "Reads the rows within a range of physical addresses."),
            entry("Sample Scan", "Reads a random sample of the table."),
            entry("Subquery Scan", "Reads the rows of a subquery as if they were a table."),
            entry("Function Scan", "Reads the rows that a function returns."),
            entry("Table Function Scan", "Reads the rows that XMLTABLE or JSON_TABLE makes from a document."),
            entry("Values Scan", "Reads a list of rows written in the statement."),
            entry("CTE Scan", "Reads the result of a WITH query, which is computed once and stored."),
            entry("WorkTable Scan", "Reads the rows that the last round of a recursive query produced."),
            entry("Named Tuplestore Scan", "Reads the changed rows that a trigger was handed."),
            entry("Foreign Scan", "Fetches rows from another server or source."),
            entry("Custom Scan", "Leaves the reading to an extension."),
            entry("Nested Loop", "For each row of its first input, looks for matching rows in the second."),
            entry("Hash Join", "Looks up each row of its first input in a hash table made from the second."),
            entry("Merge Join", "Walks two inputs that are sorted by the join key side by side, pairing equal rows."),
            entry("Hash", "Reads all of its input into a hash table, for the join above to look rows up in."),
            entry("Materialize", "Stores its input, so that it can be read again without being computed again."),
            entry("Memoize", "Remembers the rows found for each key, so that a repeated key needs no second search."),
            entry("Sort", "Reads all of its input and puts it in order, on disk if it does not fit in memory."),
            entry("Incremental Sort", "Finishes the order of rows that are already sorted by the first keys."),
            entry("Aggregate", "Folds rows into one for each group, computing counts, sums and the like."),
            entry("Group", "Folds sorted rows that share a key into one."),
            entry("WindowAgg", "Computes window functions over sorted rows, and keeps every row."),
            entry("Unique", "Drops repeated rows from sorted input."),
            entry("Limit", "Skips the offset, then stops its input once it has enough rows."),
            entry("LockRows", "Locks each row that passes, as SELECT FOR UPDATE asks."),
            entry("Append", "Returns the rows of each of its inputs in turn."),
            entry("Merge Append", "Interleaves sorted inputs so that the result stays in order."),
            entry(
                    "Recursive Union",
                    "Starts with its first input, then repeats the second until it finds no new rows."),
            entry("SetOp", "Compares two sets of rows, for INTERSECT or EXCEPT."),
            entry("Gather", "Collects rows from parallel workers as they come."),
            entry("Gather Merge", "Collects sorted rows from parallel workers and keeps them in order."),
            entry("Result", "Computes values, or checks a condition once, without reading a table itself."),
            entry("ProjectSet", "Expands each row into as many as a set-returning function gives."),
            entry("ModifyTable", "Inserts, updates or deletes the rows that its input finds."),
            entry("Select", "Filters, groups, sorts and limits the rows below; H2 reports these steps as one."),
            entry("Union", "Returns the rows of both inputs, without repeats."),
            entry("Union All", "Returns the rows of both inputs, repeats included."),
            entry("Intersect", "Returns the rows that are in both inputs."),
            entry("Except", "Returns the rows of the first input that are not in the second."));

    private NodeDescriptions() {}

    static Optional<String> of(String type) {
        return Optional.ofNullable(SENTENCES.get(type));
    }
}
