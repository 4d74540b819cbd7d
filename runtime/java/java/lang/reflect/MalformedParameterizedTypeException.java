package java.lang.reflect;

/** A parameterized type makes no sense. */
public class MalformedParameterizedTypeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MalformedParameterizedTypeException() {}

    public MalformedParameterizedTypeException(String message) {
        super(message);
    }
}
