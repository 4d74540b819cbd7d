package java.util.logging;

/** Writes log records as the elements of an XML document. */
public class XMLFormatter extends Formatter {
    public XMLFormatter() {}

    @Override
    public String getHead(Handler handler) {
        String encoding = handler == null || handler.getEncoding() == null ? "UTF-8" : handler.getEncoding();
        return "<?xml version=\"1.0\" encoding=\"" + encoding + "\" standalone=\"no\"?>\n"
            + "<!DOCTYPE log SYSTEM \"logger.dtd\">\n<log>\n";
    }

    @Override
    public String getTail(Handler handler) {
        return "</log>\n";
    }

    @Override
    public String format(LogRecord record) {
        StringBuilder out = new StringBuilder("<record>\n");
        element(out, 1, "date", record.getInstant());
        element(out, 1, "millis", record.getMillis());
        element(out, 1, "sequence", record.getSequenceNumber());
        element(out, 1, "logger", record.getLoggerName());
        element(out, 1, "level", record.getLevel());
        element(out, 1, "class", record.getSourceClassName());
        element(out, 1, "method", record.getSourceMethodName());
        element(out, 1, "thread", record.getLongThreadID());
        element(out, 1, "message", record.getMessage() == null ? null : formatMessage(record));
        if (record.getThrown() != null) {
            exception(out, record.getThrown());
        }
        return out.append("</record>\n").toString();
    }

    private static void exception(StringBuilder out, Throwable thrown) {
        out.append("  <exception>\n");
        element(out, 2, "message", thrown);
        for (StackTraceElement frame : thrown.getStackTrace()) {
            out.append("    <frame>\n");
            element(out, 3, "class", frame.getClassName());
            element(out, 3, "method", frame.getMethodName());
            element(out, 3, "line", frame.getLineNumber() < 0 ? null : frame.getLineNumber());
            out.append("    </frame>\n");
        }
        out.append("  </exception>\n");
    }

    private static void element(StringBuilder out, int depth, String name, Object value) {
        if (value != null) {
            String text = value.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
            out.append("  ".repeat(depth) + "<" + name + ">" + text + "</" + name + ">\n");
        }
    }
}
