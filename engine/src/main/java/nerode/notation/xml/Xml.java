package nerode.notation.xml;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.Position;
import nerode.notation.drawing.Points;
import nerode.notation.source.Limits;
import nerode.notation.source.Source;
import nerode.notation.source.Span;
import nerode.regular.State;
import org.jspecify.annotations.Nullable;

/** An element of an XML file, with its place. Document types are refused, so no entity is ever expanded. */
public record Xml(
        String name, Map<String, String> attributes, List<Xml> children, StringBuilder content, Position place) {
    public static Xml parse(String text) {
        for (String declaration : List.of("<!ENTITY", "<!DOCTYPE")) {
            if (text.contains(declaration)) {
                throw Source.original(text).fault(text.indexOf(declaration), "notation.file.xml-entities");
            }
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            return tree(factory.createXMLStreamReader(new StringReader(withoutProlog(text))));
        } catch (XMLStreamException e) {
            throw new InputException(Message.of("notation.file.bad-xml"), position(e.getLocation()));
        }
    }

    /** The text is decoded already, and may have gained white space in front. Blanks keep every place as it was. */
    private static String withoutProlog(String text) {
        int start = text.indexOf('<');
        int end = text.startsWith("<?xml", start) ? text.indexOf("?>", start) + 2 : start;
        char[] characters = text.toCharArray();
        for (int i = 0; i < Math.max(start, end); i++) {
            characters[i] = characters[i] == '\n' || characters[i] == '\r' ? characters[i] : ' ';
        }
        return new String(characters);
    }

    private static Xml tree(XMLStreamReader reader) throws XMLStreamException {
        Deque<Xml> open = new ArrayDeque<>();
        Xml document = new Xml("", Map.of(), new ArrayList<>(), new StringBuilder(), new Position(1, 1));
        open.push(document);
        int count = 0;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Xml element = element(reader);
                Limits.check(++count, element.text());
                if (open.size() > Limits.MAX_NESTING) {
                    throw element.text().fault(0, "notation.file.too-deep", Limits.MAX_NESTING);
                }
                open.element().children().add(element);
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                open.element().content().append(reader.getText());
            }
        }
        return document.children().get(0);
    }

    private static Xml element(XMLStreamReader reader) {
        Map<String, String> attributes = reader.getAttributeCount() == 0 ? Map.of() : new HashMap<>(4);
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        return new Xml(
                reader.getLocalName(),
                attributes,
                new ArrayList<>(),
                new StringBuilder(0),
                position(reader.getLocation()));
    }

    private static Position position(@Nullable Location location) {
        return location == null
                ? new Position(1, 1)
                : new Position(Math.max(1, location.getLineNumber()), Math.max(1, location.getColumnNumber()));
    }

    public Span text() {
        return Source.at(content.toString(), place);
    }

    public Span attribute(String key) {
        return Source.at(attributes.getOrDefault(key, ""), place);
    }

    public List<Xml> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    public boolean has(String childName) {
        return !all(childName).isEmpty();
    }

    /** The first child of this name, or else an empty element in this one's place. */
    public Xml child(String childName) {
        List<Xml> found = all(childName);
        return found.isEmpty() ? absent() : found.get(0);
    }

    public Xml absent() {
        return new Xml("", Map.of(), List.of(), new StringBuilder(0), place);
    }

    /** The point that the children {@code x} and {@code y} give, or null. */
    public State.@Nullable Point point() {
        return Points.of(child("x").text().toString(), child("y").text().toString());
    }
}
