package java.util;

/** A format specifier's argument index is zero or too large. */
@SuppressWarnings("serial")
final class IllegalFormatArgumentIndexException extends IllegalFormatException {
    private final int index;

    IllegalFormatArgumentIndexException(int index) {
        this.index = index;
    }

    @Override
    public String getMessage() {
        return index < 0 ? "Format argument index: (not representable as int)"
            : "Illegal format argument index = " + index;
    }
}
