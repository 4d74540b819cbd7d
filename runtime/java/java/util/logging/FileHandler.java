package java.util.logging;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;

/** Writes log records to a file, or to a rotating set of files. It takes no lock. */
public class FileHandler extends StreamHandler {
    private static final String PREFIX = "java.util.logging.FileHandler.";

    private final String pattern;
    private final long limit;
    private final int count;

    public FileHandler() throws IOException {
        this(Settings.text(PREFIX + "pattern", "%h/java%u.log"), Settings.number(PREFIX + "limit", 0),
            (int) Settings.number(PREFIX + "count", 1),
            Boolean.parseBoolean(Settings.text(PREFIX + "append", "false")));
    }

    public FileHandler(String pattern) throws IOException {
        this(pattern, false);
    }

    public FileHandler(String pattern, boolean append) throws IOException {
        this(pattern, 0, 1, append);
    }

    public FileHandler(String pattern, int limit, int count) throws IOException {
        this(pattern, limit, count, false);
    }

    public FileHandler(String pattern, int limit, int count, boolean append) throws IOException {
        this(pattern, (long) limit, count, append);
    }

    public FileHandler(String pattern, long limit, int count, boolean append) throws IOException {
        if (pattern.isEmpty() || limit < 0 || count < 1) {
            throw new IllegalArgumentException();
        }
        this.pattern = count > 1 && !pattern.contains("%g") ? pattern + ".%g" : pattern;
        this.limit = limit;
        this.count = count;
        Settings.apply(this, Level.ALL, new XMLFormatter());
        open(append);
    }

    private File file(int generation) {
        StringBuilder path = new StringBuilder();
        for (int at = 0; at < pattern.length(); at++) {
            boolean isEscape = pattern.charAt(at) == '%' && at + 1 < pattern.length();
            path.append(!isEscape ? pattern.substring(at, at + 1) : switch (pattern.charAt(++at)) {
                case 't' -> System.getProperty("java.io.tmpdir");
                case 'h' -> System.getProperty("user.home");
                case 'g' -> Integer.toString(generation);
                case 'u' -> "0";
                case '%' -> "%";
                default -> pattern.substring(at - 1, at + 1);
            });
        }
        return new File(path.toString());
    }

    private void open(boolean append) throws IOException {
        for (int generation = count - 1; !append && generation > 0; generation--) {
            file(generation - 1).renameTo(file(generation));
        }
        setOutputStream(new FileOutputStream(file(0), append));
    }

    @Override
    public synchronized void publish(LogRecord record) {
        if (!isLoggable(record)) {
            return;
        }
        super.publish(record);
        flush();
        if (limit > 0 && file(0).length() >= limit) {
            super.close();
            try {
                open(false);
            } catch (IOException e) {
                reportError(null, e, ErrorManager.OPEN_FAILURE);
            }
        }
    }
}
