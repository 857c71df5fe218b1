package dev.discountdesk.spreadsheets.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The parts of a workbook that all its sheets need: their names, the shared texts and the number formats. */
final class WorkbookArchive {
    record Sheet(String name, boolean visible, String part) {}

    private record Relation(String type, String part) {}

    private final ZipFile zip;
    private final WorkbookBudget budget = new WorkbookBudget();
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Cell> sharedTexts = new ArrayList<>();
    private final NumberFormats formats = new NumberFormats();

    WorkbookArchive(ZipFile zip) throws IOException, XMLStreamException {
        this.zip = zip;
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        entries.forEach(entry -> parts.putIfAbsent(key(entry.getName()), entry));
        if (!parts.containsKey("[content_types].xml") || parts.containsKey("xl/workbook.bin")) {
            throw FileKind.unsupported("an .ods, .xlsb or .numbers spreadsheet, or some other zip archive");
        }
        WorkbookBudget.checkDeclared(
                entries.stream().mapToLong(ZipArchiveEntry::getSize).sum());
        String workbook = partOfType(relationsOf(""), "/officeDocument", "xl/workbook.xml");
        Map<String, Relation> relations = relationsOf(workbook);
        readSheets(workbook, relations);
        readStyles(partOfType(relations, "/styles", "xl/styles.xml"));
        readSharedTexts(partOfType(relations, "/sharedStrings", "xl/sharedstrings.xml"));
    }

    List<Sheet> sheets() {
        return sheets;
    }

    SheetReader open(Sheet sheet) throws IOException, XMLStreamException {
        return new SheetReader(open(sheet.part()), budget, sharedTexts, formats);
    }

    private XmlPart open(String part) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = parts.get(part);
        if (entry == null) {
            throw new IOException("The workbook lacks a part");
        }
        return new XmlPart(zip.getInputStream(entry), budget);
    }

    private void readSheets(String workbook, Map<String, Relation> relations) throws IOException, XMLStreamException {
        try (XmlPart xml = open(workbook)) {
            while (xml.next()) {
                if (xml.name().equals("workbookPr") && xml.flag("date1904")) {
                    formats.countDaysFrom1904();
                } else if (xml.name().equals("sheet")) {
                    WorkbookBudget.require(
                            sheets.size() < WorkbookBudget.MAX_PARTS, "A workbook may have at most 10,000 sheets.");
                    String part = relations
                            .getOrDefault(xml.attribute("id"), new Relation("", ""))
                            .part();
                    String state = xml.attribute("state");
                    sheets.add(new Sheet(xml.attribute("name"), state.isEmpty() || state.equals("visible"), part));
                }
            }
        }
        if (sheets.isEmpty()) {
            throw FileKind.unsupported("a document without sheets, such as a text or a presentation");
        }
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        if (!parts.containsKey(part)) {
            return;
        }
        try (XmlPart xml = open(part)) {
            String section = "";
            while (xml.next()) {
                if (xml.depth() == 2) {
                    section = xml.name();
                } else if (section.equals("numFmts") && xml.name().equals("numFmt")) {
                    formats.define(xml.attribute("numFmtId"), xml.attribute("formatCode"));
                } else if (section.equals("cellXfs") && xml.name().equals("xf")) {
                    formats.addStyle(xml.attribute("numFmtId"));
                }
            }
        }
    }

    private void readSharedTexts(String part) throws IOException, XMLStreamException {
        if (!parts.containsKey(part)) {
            return;
        }
        try (XmlPart xml = open(part)) {
            while (xml.next()) {
                if (xml.name().equals("si")) {
                    sharedTexts.add(Cell.typed(xml.richText()));
                }
            }
        }
    }

    /** By their ids, the parts that this one refers to. The archive itself is the part without a name. */
    private Map<String, Relation> relationsOf(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Relation> relations = new LinkedHashMap<>();
        if (!parts.containsKey(list)) {
            return relations;
        }
        try (XmlPart xml = open(list)) {
            while (xml.next()) {
                String target = key(xml.attribute("Target"));
                boolean isAbsolute = xml.attribute("Target").startsWith("/");
                relations.put(
                        xml.attribute("Id"),
                        new Relation(xml.attribute("Type"), isAbsolute ? target : folder + target));
            }
        }
        return relations;
    }

    private static String partOfType(Map<String, Relation> relations, String type, String usual) {
        return relations.values().stream()
                .filter(relation -> relation.type().endsWith(type))
                .map(Relation::part)
                .findFirst()
                .orElse(usual);
    }

    private static String key(String path) {
        return path.replace('\\', '/').replaceFirst("^\\.?/", "").toLowerCase(Locale.ROOT);
    }
}
