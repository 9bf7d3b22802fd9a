package nerode.report;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import nerode.core.Lang;
import nerode.grading.Verification;

/** What testing the tasks showed, as the JUnit XML that CI services read: a suite for each task. */
public final class JunitXml {
    private static final Pattern NOT_IN_XML = Pattern.compile("[[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}]&&[^\\t\\n]]");

    private record Case(String name, int line, Optional<String> failure) {}

    private JunitXml() {}

    /** Where it is {@code strict}, a warning is a failed test. */
    public static String of(List<Verification> tasks, boolean strict) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            start(xml, 0, "testsuites");
            count(
                    xml,
                    tasks.stream().flatMap(task -> cases(task, strict).stream()).toList());
            for (Verification task : tasks) {
                suite(xml, task, strict);
            }
            end(xml, 0);
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private static List<Case> cases(Verification task, boolean strict) {
        List<Case> cases = new ArrayList<>();
        // Without it a task that has no solutions and examples would not show at all.
        cases.add(new Case("task file", 1, Optional.of(warnings(task)).filter(text -> strict && !text.isEmpty())));
        for (Verification.Check check : task.allChecks()) {
            cases.add(new Case(
                    check.name().in(Lang.EN),
                    check.position().line(),
                    check.problem().map(problem -> problem.in(Lang.EN))));
        }
        return cases;
    }

    private static String warnings(Verification task) {
        return task.warnings().stream().map(warning -> warning.in(Lang.EN)).collect(Collectors.joining("\n"));
    }

    private static void suite(XMLStreamWriter xml, Verification task, boolean strict) throws XMLStreamException {
        List<Case> cases = cases(task, strict);
        start(xml, 1, "testsuite");
        attribute(xml, "name", task.name());
        count(xml, cases);
        for (Case test : cases) {
            start(xml, 2, "testcase");
            attribute(xml, "name", test.name());
            attribute(xml, "classname", task.name());
            attribute(xml, "file", task.task().file());
            attribute(xml, "line", test.line());
            if (test.failure().isPresent()) {
                xml.writeStartElement("failure");
                attribute(xml, "message", test.failure().get());
                xml.writeCharacters(clean(test.failure().get()));
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        if (!task.warnings().isEmpty()) {
            start(xml, 2, "system-out");
            xml.writeCharacters(clean(warnings(task)));
            xml.writeEndElement();
        }
        end(xml, 1);
    }

    private static void count(XMLStreamWriter xml, List<Case> cases) throws XMLStreamException {
        attribute(xml, "tests", cases.size());
        attribute(
                xml,
                "failures",
                cases.stream().filter(test -> test.failure().isPresent()).count());
        attribute(xml, "errors", 0);
    }

    private static void start(XMLStreamWriter xml, int depth, String name) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(name);
    }

    private static void end(XMLStreamWriter xml, int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeEndElement();
    }

    private static void attribute(XMLStreamWriter xml, String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, clean(value.toString()));
    }

    private static String clean(String text) {
        return NOT_IN_XML.matcher(text).replaceAll("\uFFFD");
    }
}
