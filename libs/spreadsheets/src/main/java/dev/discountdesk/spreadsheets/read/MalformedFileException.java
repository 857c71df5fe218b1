package dev.discountdesk.spreadsheets.read;

import java.util.List;

/** Refuses a whole file, and says what to mend in it. */
public final class MalformedFileException extends RuntimeException {
    private final List<RowFault> faults;
    private final int faultCount;

    MalformedFileException(List<RowFault> faults, int faultCount) {
        super(faults.get(0).detail());
        this.faults = faults;
        this.faultCount = faultCount;
    }

    public MalformedFileException(RowFault fault) {
        this(List.of(fault), 1);
    }

    static MalformedFileException at(int row, String code, String detail, String... parameters) {
        return new MalformedFileException(new RowFault(code, row, null, detail, parameters));
    }

    static MalformedFileException of(String code, String detail, String... parameters) {
        return at(1, code, detail, parameters);
    }

    /** The first faults in row order. */
    public List<RowFault> faults() {
        return faults;
    }

    public int faultCount() {
        return faultCount;
    }
}
