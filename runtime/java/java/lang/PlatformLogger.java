package java.lang;

import java.util.ResourceBundle;
import java.util.logging.Logger;

/** Passes the messages of a {@link System.Logger} to java.util.logging. */
final class PlatformLogger implements System.Logger {
    private final Logger target;
    private final ResourceBundle defaultTexts;

    PlatformLogger(String name, ResourceBundle defaultTexts) {
        target = Logger.getLogger(name);
        this.defaultTexts = defaultTexts;
    }

    private static java.util.logging.Level rank(Level level) {
        return java.util.logging.Level.parse(Integer.toString(level.getSeverity()));
    }

    @Override
    public String getName() {
        return target.getName();
    }

    @Override
    public boolean isLoggable(Level level) {
        return target.isLoggable(rank(level));
    }

    @Override
    public void log(Level level, ResourceBundle texts, String message, Throwable thrown) {
        target.logrb(rank(level), texts == null ? defaultTexts : texts, message, thrown);
    }

    @Override
    public void log(Level level, ResourceBundle texts, String format, Object... parameters) {
        target.logrb(rank(level), texts == null ? defaultTexts : texts, format, parameters);
    }
}
