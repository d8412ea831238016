package io.joinlens.engine.lesson;

import io.joinlens.engine.lesson.Paragraph.Kind;
import io.joinlens.engine.lesson.Paragraph.Run;
import io.joinlens.engine.lesson.Paragraph.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Delimited;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Flattens Markdown to paragraphs. HTML stays the text that it is, and neither links nor images are followed. */
final class Prose {
    private static final Parser MARKDOWN =
            Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();

    private final List<Paragraph> paragraphs = new ArrayList<>();
    private String marker = "";

    private Prose() {}

    static List<Node> blocks(String markdown) {
        return children(MARKDOWN.parse(markdown));
    }

    static List<Paragraph> of(List<Node> blocks) {
        Prose prose = new Prose();
        blocks.forEach(block -> prose.add(block, 0));
        return List.copyOf(prose.paragraphs);
    }

    static int line(Node block) {
        return block.getSourceSpans().isEmpty()
                ? 1
                : block.getSourceSpans().get(0).getLineIndex() + 1;
    }

    private void add(Node block, int depth) {
        if (block instanceof ListBlock list) {
            addItems(list, depth + 1);
        } else if (block instanceof BlockQuote) {
            children(block).forEach(child -> add(child, depth + 1));
        } else if (block instanceof FencedCodeBlock fenced) {
            addCode(kindOf(fenced), fenced.getLiteral(), depth);
        } else if (block instanceof IndentedCodeBlock indented) {
            addCode(Kind.VERBATIM, indented.getLiteral(), depth);
        } else if (block instanceof HtmlBlock html) {
            addCode(Kind.VERBATIM, html.getLiteral().replaceFirst("(?s)^\\s*<!--.*?-->", ""), depth);
        } else {
            add(block instanceof Heading ? Kind.HEADING : Kind.TEXT, runsIn(block, Style.PLAIN), depth);
        }
    }

    private void addItems(ListBlock list, int depth) {
        int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        for (Node item : children(list)) {
            marker = list instanceof OrderedList ? number + "." : "•";
            number++;
            children(item).forEach(child -> add(child, depth));
        }
        marker = "";
    }

    private static Kind kindOf(FencedCodeBlock fenced) {
        if (Fence.of(fenced).isPresent()) {
            throw new BrokenLesson(line(fenced), "This block cannot stand inside a list, a quote or a hint.");
        }
        return switch (fenced.getInfo().toLowerCase(Locale.ROOT)) {
            case "python", "py" -> Kind.PYTHON;
            case "sql" -> Kind.SQL;
            default -> Kind.VERBATIM;
        };
    }

    private void addCode(Kind kind, String code, int depth) {
        add(kind, code.isBlank() ? List.of() : List.of(new Run(code.stripTrailing(), Style.PLAIN)), depth);
    }

    private void add(Kind kind, List<Run> runs, int depth) {
        if (!runs.isEmpty()) {
            paragraphs.add(new Paragraph(kind, runs, marker, depth));
            marker = "";
        }
    }

    private static List<Run> runsIn(Node parent, Style style) {
        List<Run> runs = new ArrayList<>();
        for (Node inline : children(parent)) {
            if (inline instanceof Text text) {
                runs.add(new Run(text.getLiteral(), style));
            } else if (inline instanceof Code code) {
                runs.add(new Run(code.getLiteral(), Style.CODE));
            } else if (inline instanceof HtmlInline html) {
                runs.add(new Run(html.getLiteral(), style));
            } else if (inline instanceof SoftLineBreak || inline instanceof HardLineBreak) {
                runs.add(new Run(inline instanceof SoftLineBreak ? " " : "\n", style));
            } else {
                runs.addAll(runsIn(inline, inline instanceof Delimited ? Style.STRONG : style));
            }
            if (inline instanceof Link link && !isItsOwnText(link)) {
                runs.add(new Run(" (" + link.getDestination() + ")", style));
            }
        }
        return List.copyOf(runs);
    }

    private static boolean isItsOwnText(Link link) {
        return link.getFirstChild() instanceof Text text && text.getLiteral().equals(link.getDestination());
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }
}
