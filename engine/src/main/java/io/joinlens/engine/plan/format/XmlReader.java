package io.joinlens.engine.plan.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads PostgreSQL's XML. The parser starts at {@code <explain>}, so it never sees a DTD, and resolves no entity. */
final class XmlReader {
    private static final String ROOT = "<explain";

    /** Newer JDKs allow 100 levels and 100,000 escaped characters, which a large plan exceeds. */
    private static final List<String> LIMITS =
            List.of("jdk.xml.maxElementDepth", "jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");

    private static final Set<String> ITEMS =
            Set.of("Item", "Query", "Worker", "Trigger", "Table", "Task", "Grouping Set");

    private final Deque<Element> open = new ArrayDeque<>();
    private int line = 1;

    private XmlReader() {
        open.push(new Element(""));
    }

    static boolean startsAt(Lines lines, int index) {
        String text = lines.at(index).text();
        return text.contains(ROOT + " xmlns") || text.contains(ROOT + ">");
    }

    static Block read(Lines lines, int start) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        LIMITS.forEach(limit -> factory.setProperty(limit, 0));
        XmlReader reader = new XmlReader();
        boolean broken = false;
        try {
            reader.readAll(factory.createXMLStreamReader(
                    lines.reader(start, lines.at(start).text().indexOf(ROOT))));
        } catch (XMLStreamException | MissingResourceException cutOff) {
            // The JDK has no message for some of its errors, and fails in looking for one.
            broken = true;
            reader.closeAfterCut();
        }
        return new Block(reader.open.element().value(), start + reader.line, broken);
    }

    private void readAll(XMLStreamReader xml) throws XMLStreamException {
        do {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> open.push(new Element(name(xml.getLocalName())));
                case XMLStreamConstants.END_ELEMENT -> close();
                case XMLStreamConstants.CHARACTERS -> open.element().text.append(xml.getText());
                case XMLStreamConstants.ENTITY_REFERENCE ->
                    throw new FormatException("This XML uses an entity, &" + xml.getLocalName()
                            + ";, which PostgreSQL never writes and JoinLens never resolves.");
                default -> {}
            }
            line = Math.max(line, xml.getLocation().getLineNumber());
            RawNode.checkDepth(open.size() / 3, RawNode.DEEPEST);
        } while (open.size() > 1);
    }

    private void close() {
        Element element = open.pop();
        open.element().children.add(Map.entry(element.name, element.value()));
    }

    /** A value that was cut would be a wrong one, so it is left out. */
    private void closeAfterCut() {
        if (open.size() > 1 && open.element().children.isEmpty()) {
            open.pop();
        }
        while (open.size() > 1) {
            close();
        }
    }

    /** XML has a hyphen for each character that a tag may not hold. */
    private static String name(String tag) {
        return tag.replace('-', ' ')
                .replace("I O ", "I/O ")
                .replace("One Time", "One-Time")
                .replace(" sort", "-sort");
    }

    private static final class Element {
        final String name;
        final StringBuilder text = new StringBuilder();
        final List<Map.Entry<String, Object>> children = new ArrayList<>();

        Element(String name) {
            this.name = name;
        }

        Object value() {
            if (children.isEmpty()) {
                String content = text.toString().strip();
                return name.endsWith("Name") || name.equals("Alias") ? content : Scalars.of(content);
            }
            if (name.equals("Plans") || ITEMS.contains(children.get(0).getKey())) {
                return children.stream().map(Map.Entry::getValue).toList();
            }
            Map<String, Object> map = new LinkedHashMap<>();
            children.forEach(child -> map.put(child.getKey(), child.getValue()));
            return map;
        }
    }
}
