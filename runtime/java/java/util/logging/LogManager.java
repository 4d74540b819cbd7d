package java.util.logging;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.StringTokenizer;

/** The tree of loggers. At first the root logs from INFO up to a console handler. */
public class LogManager {
    private static final LogManager INSTANCE = new LogManager();

    // A handler asks the manager for its settings, so it is made after the manager.
    static {
        INSTANCE.getLogger("").addHandler(new ConsoleHandler());
    }

    private final Map<String, Logger> loggers = new HashMap<>();
    private Properties settings = new Properties();

    protected LogManager() {
        Logger root = new Logger("", null);
        root.setLevel(Level.INFO);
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
        configure(logger);
        // A configured ancestor must exist for its level and handlers to be inherited.
        String name = logger.getName();
        for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
            String ancestor = name.substring(0, dot);
            if (getProperty(ancestor + ".level") != null || getProperty(ancestor + ".handlers") != null) {
                addLogger(new Logger(ancestor, null));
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
        settings = new Properties();
        for (Logger logger : loggers.values()) {
            for (Handler handler : logger.getHandlers()) {
                logger.removeHandler(handler);
                handler.close();
            }
            logger.setLevel(logger.getName().isEmpty() ? Level.INFO : null);
        }
    }

    public String getProperty(String name) {
        return settings.getProperty(name);
    }

    public synchronized void readConfiguration(InputStream source) throws IOException {
        reset();
        settings.load(source);
        for (Logger logger : new ArrayList<>(loggers.values())) {
            configure(logger);
        }
    }

    private void configure(Logger logger) {
        String name = logger.getName();
        logger.setLevel(Settings.level(this, name + ".level", logger.getLevel()));
        if ("false".equalsIgnoreCase(getProperty(name + ".useParentHandlers"))) {
            logger.setUseParentHandlers(false);
        }
        String types = settings.getProperty(name.isEmpty() ? "handlers" : name + ".handlers", "");
        for (StringTokenizer each = new StringTokenizer(types, ", \t"); each.hasMoreTokens(); ) {
            String type = each.nextToken();
            try {
                Handler handler = Settings.handler(type);
                handler.setLevel(Settings.level(this, type + ".level", handler.getLevel()));
                logger.addHandler(handler);
            } catch (ReflectiveOperationException | IOException | ClassCastException e) {
                System.err.println("Can't load log handler \"" + type + "\"\n" + e);
            }
        }
    }
}
