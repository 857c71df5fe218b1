package dev.discountdesk.spreadsheets.read;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The bytes of a text file, with the encoding in which every one of them makes sense. */
final class EncodedText {
    private static final int SAMPLE_BYTES = 1024;
    private static final int SAMPLE_CELLS = 20;
    private static final int MAX_CELL_BYTES = 200;
    private static final String AROUND_CELLS = ",;\t\"\r\n";

    private record Mark(String hex, Charset charset) {}

    private static final List<Mark> BYTE_ORDER_MARKS = List.of(
            new Mark("efbbbf", StandardCharsets.UTF_8),
            new Mark("fffe0000", Charset.forName("UTF-32LE")),
            new Mark("0000feff", Charset.forName("UTF-32BE")),
            new Mark("fffe", StandardCharsets.UTF_16LE),
            new Mark("feff", StandardCharsets.UTF_16BE));

    /**
     * UTF-8 as it looks byte by byte: a Latin letter or punctuation mark, or any two characters in a row. One other
     * pair proves nothing, since the end of „Gruß“ in Windows-1252 is valid UTF-8 too.
     */
    private static final Pattern UTF_8_SEQUENCE = Pattern.compile("[\\xC2-\\xC5][\\x80-\\xBF]|\\xE2[\\x80-\\xBF]{2}"
            + "|\\xF0\\x9F[\\x80-\\xBF]{2}|(?:[\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}){2}");

    /** Nor does the end of „Ä“. */
    private static final Pattern UTF_8_AMID_WESTERN = Pattern.compile(
            "(?=[\\xC2-\\xF0])(?![\\xC4\\xC5][\\x91-\\x94\\xA0\\xAB\\xBB])(?:" + UTF_8_SEQUENCE.pattern() + ")");

    private final byte[] bytes;
    private final int start;
    private final Charset charset;
    private final List<Notice> notices = new ArrayList<>(0);

    private EncodedText(byte[] bytes, int start, Charset charset) {
        this.bytes = bytes;
        this.start = start;
        this.charset = charset;
    }

    /** A byte-order mark outweighs what the caller declares, since programs declare a charset without looking. */
    static EncodedText of(byte[] bytes, @Nullable Charset declared) {
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        for (Mark mark : BYTE_ORDER_MARKS) {
            if (head.startsWith(mark.hex())) {
                return new EncodedText(bytes, mark.hex().length() / 2, mark.charset()).checked();
            }
        }
        if (declared != null && declared.name().startsWith("UTF-32")) {
            return new EncodedText(bytes, 0, declared).checked();
        }
        int even = count(bytes, 0, 2, 0);
        int odd = count(bytes, 1, 2, 0);
        int sampled = Math.min(bytes.length, SAMPLE_BYTES);
        if (Math.abs(even - odd) > sampled / 8) {
            return new EncodedText(bytes, 0, odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE)
                    .checked();
        }
        if (count(bytes, 0, 1, '\b') > 2 + sampled / 64) {
            throw FileKind.unsupported("neither text nor a workbook");
        }
        EncodedText utf8 = new EncodedText(bytes, 0, StandardCharsets.UTF_8);
        int stray = utf8.firstUndecodableByte();
        if (declared != null) {
            return stray < 0 && utf8.contradicts(declared)
                    ? utf8.assumed("The file is read as UTF-8, which it plainly is, and not as " + declared + ".", null)
                    : new EncodedText(bytes, 0, declared).checked();
        }
        return stray < 0 ? utf8 : windows1252(bytes, stray);
    }

    Reader open() {
        return new InputStreamReader(new ByteArrayInputStream(bytes, start, bytes.length - start), charset);
    }

    List<Notice> notices() {
        return notices;
    }

    /** Only a code page of single bytes can be told from UTF-8 so easily. */
    private boolean contradicts(Charset declared) {
        return declared.canEncode()
                && declared.newEncoder().maxBytesPerChar() == 1
                && UTF_8_SEQUENCE
                        .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                        .find();
    }

    private static EncodedText windows1252(byte[] bytes, int firstNotUtf8) {
        EncodedText text = new EncodedText(bytes, 0, Encodings.WINDOWS_1252);
        Matcher utf8 = UTF_8_AMID_WESTERN.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
        WesternText words = new WesternText(bytes);
        Map.Entry<String, Integer> example = words.example();
        if (utf8.find()) {
            throw text.refusal(
                    firstNotUtf8,
                    "This line is not UTF-8, but line " + text.lineAt(utf8.start())
                            + " seems to be. The file mixes encodings, or has another one.");
        }
        if (!words.isPlausible()) {
            throw text.refusal(
                    example.getValue(),
                    "The file is not Unicode, and as windows-1252 it has the unlikely word "
                            + Texts.excerpt(example.getKey()) + ".");
        }
        return text.checked()
                .assumed(
                        "The file is not Unicode, and is read as windows-1252, which gives "
                                + Texts.excerpt(example.getKey()) + ". Pass encoding=NAME if that is wrong.",
                        text.lineAt(example.getValue()));
    }

    private EncodedText assumed(String detail, @Nullable Integer line) {
        notices.add(new Notice("ENCODING_ASSUMED", detail, line, null));
        return this;
    }

    /** The first cells from this offset on that hold a byte beyond ASCII. */
    private List<byte[]> cellsFrom(int offset) {
        int first = offset;
        while (first > 0 && AROUND_CELLS.indexOf(bytes[first - 1]) < 0) {
            first--;
        }
        List<byte[]> cells = new ArrayList<>();
        boolean beyondAscii = false;
        for (int index = first; index <= bytes.length && cells.size() < SAMPLE_CELLS; index++) {
            if (index < bytes.length && AROUND_CELLS.indexOf(bytes[index]) < 0) {
                beyondAscii |= bytes[index] < 0;
                continue;
            }
            if (beyondAscii && index - first <= MAX_CELL_BYTES) {
                cells.add(Arrays.copyOfRange(bytes, first, index));
            }
            first = index + 1;
            beyondAscii = false;
        }
        return cells;
    }

    /** How many of the first bytes, taking every {@code step}th, lie between 0 and {@code highest}. */
    private static int count(byte[] bytes, int from, int step, int highest) {
        int count = 0;
        for (int i = from; i < Math.min(bytes.length, SAMPLE_BYTES); i += step) {
            count += bytes[i] >= 0 && bytes[i] <= highest ? 1 : 0;
        }
        return count;
    }

    private EncodedText checked() {
        int stray = firstUndecodableByte();
        if (stray >= 0) {
            throw refusal(stray, "This line has bytes that the file's encoding, " + charset + ", does not allow.");
        }
        return this;
    }

    private int firstUndecodableByte() {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
        CharBuffer out = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    private int lineAt(int offset) {
        return (int) (new String(bytes, start, offset - start, charset) + ".")
                .lines()
                .count();
    }

    private MalformedFileException refusal(int offset, String cause) {
        List<String> likely =
                charset.name().matches("UTF-(16|32).*") ? List.of() : Encodings.likelyFor(cellsFrom(offset));
        return MalformedFileException.at(
                lineAt(offset),
                "INVALID_ENCODING",
                cause + (likely.isEmpty() ? "" : " It may be " + String.join(", ", likely) + ".")
                        + " Pass encoding=NAME, or save the file as UTF-8.",
                "encoding");
    }
}
