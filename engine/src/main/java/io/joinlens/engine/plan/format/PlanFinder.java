package io.joinlens.engine.plan.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks through an input, hands each plan to the reader of its format, and passes over all else. */
public final class PlanFinder {
    private static final Pattern DURATION = Pattern.compile("duration: (\\d{1,15}(?:\\.\\d{1,9})?) ms\\s++plan:");
    private static final String QUERY_TEXT = "Query Text: ";

    private final Lines lines;
    private final boolean nested;
    private final List<RawPlan> plans = new ArrayList<>();

    /** What auto_explain logged ahead of the next plan. */
    private final Map<String, Object> preface = new LinkedHashMap<>();

    private int queryStart = -1;
    private int brokenAt;

    private PlanFinder(String text, boolean nested) {
        lines = Paste.lines(text);
        this.nested = nested;
    }

    /**
     * Every PostgreSQL plan in the text, in order.
     *
     * @throws FormatException if there is none
     */
    public static List<RawPlan> read(String text) {
        if (text.isBlank()) {
            throw new FormatException("There is no plan here: the text is empty.");
        }
        PlanFinder finder = new PlanFinder(text, false);
        if (finder.find().isEmpty()) {
            throw new FormatException(finder.whyNone(text));
        }
        return finder.plans;
    }

    private String whyNone(String text) {
        if (text.indexOf('\0') >= 0) {
            return "There is no plan here: this is not a text file.";
        }
        return brokenAt > 0
                ? "The plan is cut off or damaged at line " + brokenAt + ", before its first node."
                : "There is no plan here. JoinLens reads the output of EXPLAIN as text, JSON, YAML or XML.";
    }

    private List<RawPlan> find() {
        int index = 0;
        while (index < lines.size()) {
            notePreface(index);
            Block block = blockAt(index);
            if (block != null) {
                take(block, index);
            }
            index = block == null ? index + 1 : Math.max(block.end(), index + 1);
        }
        return plans;
    }

    private @Nullable Block blockAt(int index) {
        if (lines.at(index).isBlank()) {
            return null;
        }
        // The text of a query may hold JSON of its own.
        if (queryStart < 0 && JsonReader.startsAt(lines, index)) {
            return JsonReader.read(lines, index);
        }
        if (XmlReader.startsAt(lines, index)) {
            return XmlReader.read(lines, index);
        }
        if (YamlReader.startsAt(lines, index)) {
            return YamlReader.read(lines, index);
        }
        return TextLines.startsPlan(lines, index) ? TextReader.read(lines, index) : null;
    }

    private void notePreface(int index) {
        String content = lines.at(index).content();
        Matcher duration = DURATION.matcher(content);
        if (duration.find()) {
            preface.clear();
            preface.put("Duration", new BigDecimal(duration.group(1)));
            queryStart = -1;
        } else if (content.startsWith(QUERY_TEXT)) {
            queryStart = index;
        }
    }

    private void take(Block block, int start) {
        if (queryStart >= 0 && queryStart < start) {
            String query = lines.text(queryStart, start).stripIndent().strip();
            preface.put("Query Text", query.substring(QUERY_TEXT.length() - 1).strip());
        }
        int last = lines.lastNumberBefore(block.end());
        Documents found = new Documents(block.document(), brokenAt == 0);
        String source = found.statements().isEmpty() ? "" : source(start, block.end());
        for (Map<String, Object> statement : found.statements()) {
            Documents.node(statement.remove("Plan"), 0).ifPresent(root -> {
                preface.forEach(statement::putIfAbsent);
                plans.add(new RawPlan(root, statement, source, Damage.warnings(root, block.broken(), last)));
            });
        }
        if (!nested && !found.embeddedText().isEmpty()) {
            plans.addAll(new PlanFinder(found.embeddedText(), true).find());
        }
        brokenAt = block.broken() ? last : brokenAt;
        preface.clear();
        queryStart = -1;
    }

    private String source(int start, int end) {
        String text = lines.text(start, end);
        return text.startsWith(" ") ? text.stripIndent() : text;
    }
}
