package java.util.logging;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/** Writes log records to a stream. */
public class StreamHandler extends Handler {
    private OutputStream stream;
    private boolean begun;

    public StreamHandler() {
        Settings.apply(this, Level.INFO, new SimpleFormatter());
    }

    public StreamHandler(OutputStream stream, Formatter formatter) {
        this();
        setFormatter(formatter);
        setOutputStream(stream);
    }

    protected synchronized void setOutputStream(OutputStream target) {
        Objects.requireNonNull(target);
        finish();
        stream = new BufferedOutputStream(target);
        begun = false;
    }

    private void write(String text) throws IOException {
        String whole = begun ? text : getFormatter().getHead(this) + text;
        begun = true;
        stream.write(getEncoding() == null ? whole.getBytes() : whole.getBytes(getEncoding()));
    }

    @Override
    public boolean isLoggable(LogRecord record) {
        return stream != null && super.isLoggable(record);
    }

    @Override
    public synchronized void publish(LogRecord record) {
        try {
            if (isLoggable(record)) {
                write(getFormatter().format(record));
            }
        } catch (IOException e) {
            reportError(null, e, ErrorManager.WRITE_FAILURE);
        } catch (RuntimeException e) {
            reportError(null, e, ErrorManager.FORMAT_FAILURE);
        }
    }

    @Override
    public synchronized void flush() {
        try {
            if (stream != null) {
                stream.flush();
            }
        } catch (IOException e) {
            reportError(null, e, ErrorManager.FLUSH_FAILURE);
        }
    }

    @Override
    public synchronized void close() {
        finish();
    }

    private void finish() {
        try (OutputStream closing = stream) {
            if (closing != null) {
                write(getFormatter().getTail(this));
            }
        } catch (IOException e) {
            reportError(null, e, ErrorManager.CLOSE_FAILURE);
        }
        stream = null;
    }
}
