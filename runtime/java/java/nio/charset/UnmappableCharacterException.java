package java.nio.charset;

/** Input is well formed but has no counterpart in the other form. */
public class UnmappableCharacterException extends CharacterCodingException {
    private static final long serialVersionUID = 1L;

    private final int length;

    public UnmappableCharacterException(int length) {
        this.length = length;
    }

    public int getInputLength() {
        return length;
    }

    @Override
    public String getMessage() {
        return "Input length = " + length;
    }
}
