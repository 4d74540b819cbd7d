package java.util;

/** A format string is malformed, or does not suit its arguments. */
@SuppressWarnings("serial")
public class IllegalFormatException extends IllegalArgumentException {
    IllegalFormatException() {}
}
