package dev.discountdesk.platform.upload;

import dev.discountdesk.platform.tables.Column;
import dev.discountdesk.platform.tables.Notation;
import dev.discountdesk.platform.tables.Table;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** A file that a caller sent, and what the caller said about how to read it. */
public final class Upload {
    private final byte[] bytes;
    private final Notation notation;

    public Upload(byte[] bytes, Notation notation) {
        this.bytes = bytes;
        this.notation = notation;
    }

    public Table table(List<Column> columns) {
        return Table.read(bytes, columns, notation);
    }

    /** The same for two uploads that are the same file, to be read the same way. */
    public String digest() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(
                    (notation.dateOrder() + " " + notation.decimalMark() + "\n").getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest.digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
