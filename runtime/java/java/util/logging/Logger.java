package java.util.logging;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Supplier;

/** A named source of log records, which passes them to its handlers and to those of its ancestors. */
public class Logger {
    public static final String GLOBAL_LOGGER_NAME = "global";

    private final String name;
    private final List<Handler> handlers = new ArrayList<>();
    private Logger parent;
    private Level level;
    private Filter filter;
    private ResourceBundle bundle;
    private boolean usesParentHandlers = true;

    protected Logger(String name, String bundleName) {
        this.name = name;
        bundle = bundleName == null ? null : ResourceBundle.getBundle(bundleName);
    }

    public static Logger getLogger(String name) {
        LogManager.getLogManager().addLogger(new Logger(name, null));
        return LogManager.getLogManager().getLogger(name);
    }

    public static Logger getLogger(String name, String bundleName) {
        Logger logger = getLogger(name);
        if (bundleName != null) {
            logger.bundle = ResourceBundle.getBundle(bundleName);
        }
        return logger;
    }

    public static final Logger getGlobal() {
        return getLogger(GLOBAL_LOGGER_NAME);
    }

    public static Logger getAnonymousLogger() {
        return getAnonymousLogger(null);
    }

    public static Logger getAnonymousLogger(String bundleName) {
        Logger logger = new Logger(null, bundleName);
        logger.parent = getLogger("");
        return logger;
    }

    public String getName() {
        return name;
    }

    public Logger getParent() {
        return parent;
    }

    public void setParent(Logger parent) {
        this.parent = Objects.requireNonNull(parent);
    }

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level level) {
        this.level = level;
    }

    public Filter getFilter() {
        return filter;
    }

    public void setFilter(Filter filter) {
        this.filter = filter;
    }

    public ResourceBundle getResourceBundle() {
        return bundle;
    }

    public void setResourceBundle(ResourceBundle bundle) {
        this.bundle = Objects.requireNonNull(bundle);
    }

    public String getResourceBundleName() {
        return bundle == null ? null : bundle.getBaseBundleName();
    }

    public boolean getUseParentHandlers() {
        return usesParentHandlers;
    }

    public void setUseParentHandlers(boolean use) {
        usesParentHandlers = use;
    }

    public synchronized void addHandler(Handler handler) {
        handlers.add(Objects.requireNonNull(handler));
    }

    public synchronized void removeHandler(Handler handler) {
        handlers.remove(handler);
    }

    public synchronized Handler[] getHandlers() {
        return handlers.toArray(new Handler[handlers.size()]);
    }

    public boolean isLoggable(Level wanted) {
        Logger decider = this;
        while (decider.level == null && decider.parent != null) {
            decider = decider.parent;
        }
        return (decider.level == null ? Level.INFO : decider.level).admits(wanted);
    }

    public void log(LogRecord record) {
        if (!isLoggable(record.getLevel()) || filter != null && !filter.isLoggable(record)) {
            return;
        }
        for (Logger logger = this; logger != null; logger =
                logger.usesParentHandlers ? logger.parent : null) {
            for (Handler handler : logger.getHandlers()) {
                handler.publish(record);
            }
        }
    }

    /** The source is a class and a method, or null to leave them to be found. */
    private void emit(Level rank, String[] source, String message, Object[] parameters, Throwable thrown) {
        if (!isLoggable(rank)) {
            return;
        }
        LogRecord record = new LogRecord(rank, message);
        record.setLoggerName(name);
        record.setParameters(parameters);
        record.setThrown(thrown);
        for (Logger logger = this; logger != null && record.getResourceBundle() == null; logger =
                logger.parent) {
            record.setResourceBundle(logger.bundle);
            record.setResourceBundleName(logger.getResourceBundleName());
        }
        if (source != null) {
            record.setSourceClassName(source[0]);
            record.setSourceMethodName(source[1]);
        }
        log(record);
    }

    public void log(Level rank, String message) {
        emit(rank, null, message, null, null);
    }

    public void log(Level rank, String message, Object parameter) {
        log(rank, message, new Object[] {parameter});
    }

    public void log(Level rank, String message, Object[] parameters) {
        emit(rank, null, message, parameters, null);
    }

    public void log(Level rank, String message, Throwable thrown) {
        emit(rank, null, message, null, thrown);
    }

    public void log(Level rank, Supplier<String> message) {
        log(rank, (Throwable) null, message);
    }

    public void log(Level rank, Throwable thrown, Supplier<String> message) {
        if (isLoggable(rank)) {
            log(rank, message.get(), thrown);
        }
    }

    public void logp(Level rank, String type, String method, String message) {
        logp(rank, type, method, message, (Throwable) null);
    }

    public void logp(Level rank, String type, String method, String message, Object parameter) {
        logp(rank, type, method, message, new Object[] {parameter});
    }

    public void logp(Level rank, String type, String method, String message, Object[] parameters) {
        emit(rank, new String[] {type, method}, message, parameters, null);
    }

    public void logp(Level rank, String type, String method, String message, Throwable thrown) {
        emit(rank, new String[] {type, method}, message, null, thrown);
    }

    public void logp(Level rank, String type, String method, Supplier<String> message) {
        logp(rank, type, method, (Throwable) null, message);
    }

    public void logp(Level rank, String type, String method, Throwable thrown, Supplier<String> message) {
        if (isLoggable(rank)) {
            logp(rank, type, method, message.get(), thrown);
        }
    }

    public void logrb(Level rank, ResourceBundle texts, String key, Object... parameters) {
        logrb(rank, null, null, texts, key, parameters);
    }

    public void logrb(Level rank, ResourceBundle texts, String key, Throwable thrown) {
        logrb(rank, null, null, texts, key, thrown);
    }

    public void logrb(
            Level rank, String type, String method, ResourceBundle texts, String key, Object... parameters) {
        emit(rank, type == null ? null : new String[] {type, method}, lookUp(texts, key), parameters, null);
    }

    public void logrb(
            Level rank, String type, String method, ResourceBundle texts, String key, Throwable thrown) {
        emit(rank, type == null ? null : new String[] {type, method}, lookUp(texts, key), null, thrown);
    }

    private static String lookUp(ResourceBundle texts, String key) {
        return texts != null && key != null && texts.containsKey(key) ? texts.getString(key) : key;
    }

    public void entering(String type, String method) {
        entering(type, method, null);
    }

    public void entering(String type, String method, Object parameter) {
        entering(type, method, new Object[] {parameter});
    }

    public void entering(String type, String method, Object[] parameters) {
        StringBuilder message = new StringBuilder("ENTRY");
        for (int i = 0; parameters != null && i < parameters.length; i++) {
            message.append(" {").append(i).append('}');
        }
        logp(Level.FINER, type, method, message.toString(), parameters);
    }

    public void exiting(String type, String method) {
        logp(Level.FINER, type, method, "RETURN");
    }

    public void exiting(String type, String method, Object result) {
        logp(Level.FINER, type, method, "RETURN {0}", result);
    }

    public void throwing(String type, String method, Throwable thrown) {
        logp(Level.FINER, type, method, "THROW", thrown);
    }

    public void severe(String message) {
        log(Level.SEVERE, message);
    }

    public void severe(Supplier<String> message) {
        log(Level.SEVERE, message);
    }

    public void warning(String message) {
        log(Level.WARNING, message);
    }

    public void warning(Supplier<String> message) {
        log(Level.WARNING, message);
    }

    public void info(String message) {
        log(Level.INFO, message);
    }

    public void info(Supplier<String> message) {
        log(Level.INFO, message);
    }

    public void config(String message) {
        log(Level.CONFIG, message);
    }

    public void config(Supplier<String> message) {
        log(Level.CONFIG, message);
    }

    public void fine(String message) {
        log(Level.FINE, message);
    }

    public void fine(Supplier<String> message) {
        log(Level.FINE, message);
    }

    public void finer(String message) {
        log(Level.FINER, message);
    }

    public void finer(Supplier<String> message) {
        log(Level.FINER, message);
    }

    public void finest(String message) {
        log(Level.FINEST, message);
    }

    public void finest(Supplier<String> message) {
        log(Level.FINEST, message);
    }
}
