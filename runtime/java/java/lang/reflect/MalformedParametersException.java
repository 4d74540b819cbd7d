package java.lang.reflect;

/** A method's parameter table makes no sense. */
public class MalformedParametersException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MalformedParametersException() {}

    public MalformedParametersException(String message) {
        super(message);
    }
}
