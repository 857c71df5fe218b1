package dev.discountdesk.platform.tables;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bytes of a text file, with the encoding in which every one of them makes sense. */
final class EncodedText {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int SAMPLE_BYTES = 1024;
    /** More accented letters in a row than Western words have. */
    private static final int FOREIGN_RUN = 5;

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

    /** What other code pages look like in Windows-1252: long runs, and loose accents beside other high bytes. */
    private static final Pattern OTHER_CODE_PAGE =
            Pattern.compile("[\\xA1-\\xFF]{" + FOREIGN_RUN + "}|[\\xA6\\xA8\\xAF\\xB8][\\xA1-\\xFF]");

    private final byte[] bytes;
    private final int start;
    private final Charset charset;

    private EncodedText(byte[] bytes, int start, Charset charset) {
        this.bytes = bytes;
        this.start = start;
        this.charset = charset;
    }

    static EncodedText of(byte[] bytes) {
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        for (Mark mark : BYTE_ORDER_MARKS) {
            if (head.startsWith(mark.hex())) {
                return new EncodedText(bytes, mark.hex().length() / 2, mark.charset()).checked();
            }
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
        return stray < 0 ? utf8 : windows1252(bytes, stray);
    }

    Reader open() {
        return new InputStreamReader(new ByteArrayInputStream(bytes, start, bytes.length - start), charset);
    }

    private static EncodedText windows1252(byte[] bytes, int firstNotUtf8) {
        EncodedText text = new EncodedText(bytes, 0, WINDOWS_1252);
        String byteByByte = new String(bytes, StandardCharsets.ISO_8859_1);
        Matcher utf8 = UTF_8_SEQUENCE.matcher(byteByByte);
        if (utf8.find()) {
            throw text.refusal(
                    firstNotUtf8,
                    "The file mixes encodings: this line is not UTF-8, but line " + text.lineAt(utf8.start())
                            + " holds UTF-8.");
        }
        Matcher foreign = OTHER_CODE_PAGE.matcher(byteByByte);
        if (foreign.find()) {
            throw text.refusal(foreign.start(), "The encoding of this line is neither UTF-8 nor Windows-1252.");
        }
        return text.checked();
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
        return MalformedFileException.at(lineAt(offset), "INVALID_ENCODING", cause + " Save the file as UTF-8.");
    }
}
