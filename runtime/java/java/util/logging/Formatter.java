package java.util.logging;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** Turns log records into text. */
public abstract class Formatter {
    protected Formatter() {}

    public abstract String format(LogRecord record);

    public String getHead(Handler handler) {
        return "";
    }

    public String getTail(Handler handler) {
        return "";
    }

    public String formatMessage(LogRecord record) {
        String message = record.getMessage();
        ResourceBundle bundle = record.getResourceBundle();
        if (message != null && bundle != null && bundle.containsKey(message)) {
            message = bundle.getString(message);
        }
        Object[] parameters = record.getParameters();
        try {
            boolean isPattern =
                message != null && parameters != null && parameters.length > 0 && hasSlot(message);
            return isPattern ? MessageFormat.format(message, parameters) : message;
        } catch (IllegalArgumentException e) {
            return message;
        }
    }

    private static boolean hasSlot(String message) {
        for (int i = 1; i < message.length(); i++) {
            if (message.charAt(i - 1) == '{' && Character.isDigit(message.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
