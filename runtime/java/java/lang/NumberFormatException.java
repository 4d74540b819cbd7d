package java.lang;

/** Text does not spell a number of the type wanted. */
public class NumberFormatException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public NumberFormatException() {}

    public NumberFormatException(String message) {
        super(message);
    }
}
