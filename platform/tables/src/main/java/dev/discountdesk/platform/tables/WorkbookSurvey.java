package dev.discountdesk.platform.tables;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.ProxyInputStream;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * A pass over every part of a workbook before the reader opens it. It holds the workbook to a {@link WorkbookBudget},
 * and notes what the reader does not tell: merged cells, and formulas that were never calculated.
 */
final class WorkbookSurvey {
    private static final int MAX_PARTS = 10_000;
    private static final int MAX_DEPTH = 64;
    private static final int MAX_COLUMN_LETTERS = 3;

    private final WorkbookBudget budget = new WorkbookBudget();
    private final Map<String, String> partsByRelation = new HashMap<>();
    private final Map<String, List<CellRangeAddress>> mergesByPart = new HashMap<>();
    private boolean styled;
    private boolean uncalculated;

    private WorkbookSurvey() {}

    static WorkbookSurvey of(byte[] file) throws IOException {
        WorkbookSurvey survey = new WorkbookSurvey();
        WorkbookBudget.require(countParts(file) <= MAX_PARTS, "A workbook may have at most 10,000 parts.");
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
                throw FileKind.unsupported("an .ods, .xlsb or .numbers spreadsheet, or some other zip archive");
            }
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            WorkbookBudget.checkDeclared(
                    parts.stream().mapToLong(ZipArchiveEntry::getSize).sum());
            for (ZipArchiveEntry part : parts) {
                try (InputStream content = survey.metered(zip.getInputStream(part))) {
                    survey.scan(fileName(part.getName()), content);
                }
            }
        }
        return survey;
    }

    boolean hasStyles() {
        return styled;
    }

    boolean hasUncalculatedFormulas() {
        return uncalculated;
    }

    List<CellRangeAddress> mergesOf(String sheetRelation) {
        return mergesByPart.getOrDefault(partsByRelation.getOrDefault(sheetRelation, ""), List.of());
    }

    private void scan(String part, InputStream content) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(content);
            int depth = 0;
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    depth += visit(part, xml) ? 0 : 1;
                    checkDepth(depth);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                }
            }
        } catch (XMLStreamException notXml) {
            // A picture, say. If the table needs this part, the reader stops at the same place.
            budget.keep();
        }
    }

    /** Returns whether it has read the element to its end. */
    private boolean visit(String part, XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        if (element.equals("row")) {
            budget.endRow(scanInside(xml));
            return true;
        }
        boolean sharedText = element.equals("si");
        if (sharedText) {
            scanInside(xml);
        } else if (element.equals("mergeCell")) {
            mergesByPart
                    .computeIfAbsent(part, any -> new ArrayList<>())
                    .add(CellRangeAddress.valueOf(attribute(xml, "ref")));
        } else if (element.equals("Relationship") && part.equals("workbook.xml.rels")) {
            partsByRelation.put(attribute(xml, "Id"), fileName(attribute(xml, "Target")));
        } else if (element.equals("Override")) {
            styled |= attribute(xml, "ContentType").endsWith("spreadsheetml.styles+xml");
        }
        budget.keep();
        return sharedText;
    }

    /** Reads to the end of a row or a shared text. Returns whether it has a formula that spans other cells. */
    private boolean scanInside(XMLStreamReader xml) throws XMLStreamException {
        boolean spanning = false;
        boolean yieldsText = false;
        boolean awaitsResult = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                uncalculated |= --depth == 1 && awaitsResult;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                checkDepth(++depth);
                switch (xml.getLocalName()) {
                    case "c" -> yieldsText = visitCell(xml).equals("str");
                    case "f" -> {
                        spanning |= !attribute(xml, "ref").isEmpty();
                        budget.countCell(attribute(xml, "t").equals("array"));
                        awaitsResult = !yieldsText;
                    }
                    case "v" -> {
                        awaitsResult &= xml.getElementText().isEmpty();
                        depth--;
                    }
                    default -> {}
                }
            }
        }
        return spanning;
    }

    /** Returns the cell's type. */
    private String visitCell(XMLStreamReader xml) {
        String address = attribute(xml, "r");
        // The reader makes room for every column up to this one.
        WorkbookBudget.require(
                address.length() <= MAX_COLUMN_LETTERS || Character.isDigit(address.charAt(MAX_COLUMN_LETTERS)),
                "A sheet may have at most 16,384 columns.");
        budget.countCell(false);
        return attribute(xml, "t");
    }

    private InputStream metered(InputStream content) {
        return new ProxyInputStream(content) {
            @Override
            protected void afterRead(int bytes) {
                budget.unpack(Math.max(bytes, 0));
            }
        };
    }

    /** Counts the signatures of the zip directory's entries, since opening the zip takes memory for each. */
    private static int countParts(byte[] file) {
        int parts = 0;
        for (int i = 0; i + 3 < file.length; i++) {
            parts += file[i] == 'P' && file[i + 1] == 'K' && file[i + 2] == 1 && file[i + 3] == 2 ? 1 : 0;
        }
        return parts;
    }

    private static void checkDepth(int depth) {
        WorkbookBudget.require(depth <= MAX_DEPTH, "The XML of a workbook may nest at most 64 deep.");
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    }
}
