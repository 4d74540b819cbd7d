package java.util;

/** A part of a locale is not well-formed by BCP 47. */
@SuppressWarnings("serial")
public class IllformedLocaleException extends RuntimeException {
    private int errorIndex = -1;

    public IllformedLocaleException() {}

    public IllformedLocaleException(String message) {
        super(message);
    }

    public IllformedLocaleException(String message, int errorIndex) {
        super(errorIndex < 0 ? message : message + " [at index " + errorIndex + "]");
        this.errorIndex = errorIndex;
    }

    public int getErrorIndex() {
        return errorIndex;
    }
}
