package java.util.logging;

import java.io.UnsupportedEncodingException;
import java.util.Objects;
import tagfree.charset.Charsets;

/** A destination of log records. */
public abstract class Handler {
    private Level level = Level.ALL;
    private Filter filter;
    private Formatter formatter;
    private String encoding;
    private ErrorManager errors = new ErrorManager();

    protected Handler() {}

    public abstract void publish(LogRecord record);

    public abstract void flush();

    public abstract void close();

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level level) {
        this.level = Objects.requireNonNull(level);
    }

    public Filter getFilter() {
        return filter;
    }

    public void setFilter(Filter filter) {
        this.filter = filter;
    }

    public Formatter getFormatter() {
        return formatter;
    }

    public void setFormatter(Formatter formatter) {
        this.formatter = Objects.requireNonNull(formatter);
    }

    public String getEncoding() {
        return encoding;
    }

    public void setEncoding(String encoding) throws UnsupportedEncodingException {
        if (encoding != null) {
            Charsets.named(encoding);
        }
        this.encoding = encoding;
    }

    public ErrorManager getErrorManager() {
        return errors;
    }

    public void setErrorManager(ErrorManager errors) {
        this.errors = Objects.requireNonNull(errors);
    }

    protected void reportError(String message, Exception cause, int code) {
        errors.error(message, cause, code);
    }

    public boolean isLoggable(LogRecord record) {
        return record != null && getLevel().admits(record.getLevel())
            && (filter == null || filter.isLoggable(record));
    }
}
