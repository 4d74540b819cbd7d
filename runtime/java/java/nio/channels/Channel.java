package java.nio.channels;

import java.io.Closeable;

/** An open connection to a source or sink of data. */
public interface Channel extends Closeable {
    boolean isOpen();
}
