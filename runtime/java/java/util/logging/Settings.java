package java.util.logging;

import java.io.IOException;

/** Reads the values of a logging configuration. One that is absent or malformed gives the default. */
final class Settings {
    private Settings() {}

    static String text(String key, String fallback) {
        String value = LogManager.getLogManager().getProperty(key);
        return value == null ? fallback : value.trim();
    }

    static long number(String key, long fallback) {
        try {
            return Long.parseLong(text(key, ""));
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    static Level level(LogManager manager, String key, Level fallback) {
        String value = manager.getProperty(key);
        try {
            return value == null ? fallback : Level.parse(value.trim());
        } catch (IllegalArgumentException e) {
            return fallback;
        }
    }

    /** Gives a handler the level and the formatter that are set for its class. */
    static void apply(Handler handler, Level level, Formatter formatter) {
        String type = handler.getClass().getName();
        handler.setLevel(level(LogManager.getLogManager(), type + ".level", level));
        handler.setFormatter(formatter(text(type + ".formatter", ""), formatter));
    }

    private static Formatter formatter(String type, Formatter fallback) {
        try {
            return switch (type) {
                case "" -> fallback;
                case "java.util.logging.SimpleFormatter" -> new SimpleFormatter();
                case "java.util.logging.XMLFormatter" -> new XMLFormatter();
                default -> (Formatter) Class.forName(type).getConstructor().newInstance();
            };
        } catch (ReflectiveOperationException | ClassCastException e) {
            return fallback;
        }
    }

    static Handler handler(String type) throws ReflectiveOperationException, IOException {
        return switch (type) {
            case "java.util.logging.ConsoleHandler" -> new ConsoleHandler();
            case "java.util.logging.FileHandler" -> new FileHandler();
            default -> (Handler) Class.forName(type).getConstructor().newInstance();
        };
    }
}
