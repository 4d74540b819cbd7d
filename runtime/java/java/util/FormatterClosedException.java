package java.util;

/** A formatter was used after it was closed. */
@SuppressWarnings("serial")
public class FormatterClosedException extends IllegalStateException {
    public FormatterClosedException() {}
}
