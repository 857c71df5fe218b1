package dev.discountdesk.spreadsheets.read;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * Walks the elements of one part of a workbook, within its budget. It goes by local names alone, which are the same in
 * Strict and Transitional Open XML.
 */
final class XmlPart implements AutoCloseable {
    private static final int MAX_DEPTH = 64;
    /** How a workbook writes a character that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final InputStream content;
    private final WorkbookBudget budget;
    private final XMLStreamReader xml;
    private int depth;

    XmlPart(InputStream content, WorkbookBudget budget) throws XMLStreamException {
        this.content = content;
        this.budget = budget;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        this.xml = factory.createXMLStreamReader(new ProxyInputStream(content) {
            @Override
            protected void afterRead(int bytes) {
                budget.unpack(Math.max(bytes, 0));
            }
        });
    }

    /** Moves to the next element of the part, and counts what it has passed as kept. */
    boolean next() throws XMLStreamException {
        budget.keep();
        return nextInside(0);
    }

    /** Moves to the next element inside the one at that depth, or past the end of that one. */
    boolean nextInside(int outer) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                WorkbookBudget.require(++depth <= MAX_DEPTH, "The XML of a workbook may nest at most 64 deep.");
                return true;
            }
            depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        }
        return false;
    }

    int depth() {
        return depth;
    }

    String name() {
        return xml.getLocalName();
    }

    /** Empty if the element has none of that name. */
    String attribute(String name) {
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            if (xml.getAttributeLocalName(index).equals(name)) {
                return xml.getAttributeValue(index);
            }
        }
        return "";
    }

    boolean flag(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equalsIgnoreCase("true");
    }

    /** Reads to the end of an element that holds text alone. */
    String text() throws XMLStreamException {
        depth--;
        return xml.getElementText();
    }

    /** Reads to the end of a text made of runs. Its reading aids, which Japanese has, are no part of it. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int outer = depth;
        boolean inReadingAid = false;
        while (nextInside(outer)) {
            if (depth == outer + 1) {
                inReadingAid = name().equals("rPh");
            }
            if (name().equals("t") && !inReadingAid) {
                text.append(text());
            }
        }
        return unescape(text.toString());
    }

    static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
