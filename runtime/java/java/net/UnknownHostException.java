package java.net;

import java.io.IOException;

/** A host cannot be reached, as none can. */
public class UnknownHostException extends IOException {
    private static final long serialVersionUID = 1L;

    public UnknownHostException() {}

    public UnknownHostException(String message) {
        super(message);
    }
}
