package java.nio.channels;

import java.io.IOException;

/** A closed channel was used. */
public class ClosedChannelException extends IOException {
    private static final long serialVersionUID = 1L;

    public ClosedChannelException() {}
}
