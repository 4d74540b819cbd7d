package java.io;

/** A class cannot be serialized as it is. */
public class InvalidClassException extends ObjectStreamException {
    private static final long serialVersionUID = 1L;

    public String classname;

    public InvalidClassException(String reason) {
        super(reason);
    }

    public InvalidClassException(String classname, String reason) {
        super(reason);
        this.classname = classname;
    }

    @Override
    public String getMessage() {
        return classname == null ? super.getMessage() : classname + "; " + super.getMessage();
    }
}
