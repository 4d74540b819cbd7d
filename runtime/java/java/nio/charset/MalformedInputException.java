package java.nio.charset;

/** Input is not well formed in its charset. */
public class MalformedInputException extends CharacterCodingException {
    private static final long serialVersionUID = 1L;

    private final int length;

    public MalformedInputException(int length) {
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
