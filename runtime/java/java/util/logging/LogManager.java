package java.util.logging;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The tree of loggers. Its configuration is fixed: the root logs from INFO up to a console handler. */
public class LogManager {
    private static final LogManager INSTANCE = new LogManager();

    private final Map<String, Logger> loggers = new HashMap<>();

    protected LogManager() {
        Logger root = new Logger("", null);
        root.setLevel(Level.INFO);
        root.addHandler(new ConsoleHandler());
        loggers.put("", root);
    }

    public static LogManager getLogManager() {
        return INSTANCE;
    }

    public synchronized Logger getLogger(String name) {
        return loggers.get(name);
    }

    public synchronized Enumeration<String> getLoggerNames() {
        return Collections.enumeration(new ArrayList<>(loggers.keySet()));
    }

    public synchronized boolean addLogger(Logger logger) {
        if (loggers.putIfAbsent(Objects.requireNonNull(logger.getName()), logger) != null) {
            return false;
        }
        for (Logger other : loggers.values()) {
            if (other == logger || other.getName().startsWith(logger.getName() + ".")) {
                other.setParent(nearestAncestor(other.getName()));
            }
        }
        return true;
    }

    private Logger nearestAncestor(String name) {
        do {
            name = name.substring(0, Math.max(name.lastIndexOf('.'), 0));
        } while (!loggers.containsKey(name));
        return loggers.get(name);
    }

    public synchronized void reset() {
        for (Logger logger : loggers.values()) {
            for (Handler handler : logger.getHandlers()) {
                logger.removeHandler(handler);
                handler.close();
            }
            logger.setLevel(logger.getName().isEmpty() ? Level.INFO : null);
        }
    }
}
