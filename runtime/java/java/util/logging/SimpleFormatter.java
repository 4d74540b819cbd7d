package java.util.logging;

import java.io.PrintWriter;
import java.io.StringWriter;

/** Writes a record as a line for its time and source and one for its message, or as a property says. */
public class SimpleFormatter extends Formatter {
    private static final String PROPERTY = "java.util.logging.SimpleFormatter.format";
    private static final String STANDARD =
        "%1$tb %1$td, %1$tY %1$tl:%1$tM:%1$tS %1$Tp %2$s%n%4$s: %5$s%6$s%n";

    private final String layout = System.getProperty(PROPERTY, Settings.text(PROPERTY, STANDARD));

    public SimpleFormatter() {}

    @Override
    public String format(LogRecord record) {
        String method = record.getSourceMethodName() == null ? "" : " " + record.getSourceMethodName();
        String source = record.getSourceClassName() == null
            ? record.getLoggerName() : record.getSourceClassName() + method;
        StringWriter trace = new StringWriter();
        if (record.getThrown() != null) {
            record.getThrown().printStackTrace(new PrintWriter(trace.append('\n')));
        }
        return String.format(layout, record.getMillis(), source, record.getLoggerName(),
            record.getLevel().getLocalizedName(), formatMessage(record), trace);
    }
}
