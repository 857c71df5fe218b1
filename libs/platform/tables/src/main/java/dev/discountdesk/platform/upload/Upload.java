package dev.discountdesk.platform.upload;

import dev.discountdesk.spreadsheets.read.Column;
import dev.discountdesk.spreadsheets.read.Dialect;
import dev.discountdesk.spreadsheets.read.Notation;
import dev.discountdesk.spreadsheets.read.ReadOptions;
import dev.discountdesk.spreadsheets.read.Table;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** A file that a caller sent, and what the caller said about how to read it. */
public final class Upload {
    private final byte[] bytes;
    private final ReadOptions options;
    private final String charset;

    /** @param charset that of the content type, or empty */
    public Upload(byte[] bytes, ReadOptions options, String charset) {
        this.bytes = bytes;
        this.options = options;
        this.charset = charset;
    }

    public Table table(List<Column> columns) {
        return Table.read(bytes, columns, options.orCharset(charset));
    }

    /** The same for two uploads that are the same file, to be read the same way. */
    public String digest() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(instructions().getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest.digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The options as text. Stored digests must keep matching, so options other than the notation appear only when set. */
    private String instructions() {
        Notation notation = options.notation();
        String others = options.equals(ReadOptions.of(notation))
                ? ""
                : " " + options.columns() + " " + options.encoding() + " " + options.sheet() + " "
                        + options.hiddenRows();
        Dialect dialect = options.dialect();
        String ofDialect = dialect.equals(Dialect.UNKNOWN)
                ? ""
                : " " + dialect.amountUnit() + " " + dialect.ends() + " " + dialect.times() + " " + dialect.set() + " "
                        + dialect.fillDown();
        return notation.dateOrder() + " " + notation.decimalMark() + others + ofDialect + "\n";
    }
}
