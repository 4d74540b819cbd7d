package java.util.logging;

import java.io.Serializable;
import java.time.Instant;
import java.util.Objects;
import java.util.ResourceBundle;

/** One message on its way to the handlers. */
public class LogRecord implements Serializable {
    private static final long serialVersionUID = 1L;
    private static long created;

    private Level level;
    private String message;
    private transient Object[] parameters;
    private Throwable thrown;
    private String loggerName;
    private transient ResourceBundle bundle;
    private String bundleName;
    private long millis = System.currentTimeMillis();
    private long sequenceNumber = nextNumber();
    private long thread = Thread.currentThread().getId();

    /** Found from the stack when first asked for, unless they were set. */
    private String sourceClass;
    private String sourceMethod;
    private boolean sourceKnown;

    public LogRecord(Level level, String message) {
        this.level = Objects.requireNonNull(level);
        this.message = message;
    }

    private static synchronized long nextNumber() {
        return created++;
    }

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level level) {
        this.level = Objects.requireNonNull(level);
    }

    public String getMessage() {
        return message;
    }

    public void setMessage(String message) {
        this.message = message;
    }

    public Object[] getParameters() {
        return parameters;
    }

    public void setParameters(Object[] parameters) {
        this.parameters = parameters;
    }

    public Throwable getThrown() {
        return thrown;
    }

    public void setThrown(Throwable thrown) {
        this.thrown = thrown;
    }

    public String getLoggerName() {
        return loggerName;
    }

    public void setLoggerName(String name) {
        loggerName = name;
    }

    public String getResourceBundleName() {
        return bundleName;
    }

    public void setResourceBundleName(String name) {
        bundleName = name;
    }

    public ResourceBundle getResourceBundle() {
        return bundle;
    }

    public void setResourceBundle(ResourceBundle bundle) {
        this.bundle = bundle;
    }

    public long getMillis() {
        return millis;
    }

    @Deprecated
    public void setMillis(long millis) {
        this.millis = millis;
    }

    public Instant getInstant() {
        return Instant.ofEpochMilli(millis);
    }

    public void setInstant(Instant instant) {
        millis = instant.toEpochMilli();
    }

    public long getSequenceNumber() {
        return sequenceNumber;
    }

    public void setSequenceNumber(long number) {
        sequenceNumber = number;
    }

    public long getLongThreadID() {
        return thread;
    }

    @Deprecated
    public int getThreadID() {
        return (int) thread;
    }

    public String getSourceClassName() {
        findSource();
        return sourceClass;
    }

    public void setSourceClassName(String name) {
        sourceClass = name;
        sourceKnown = true;
    }

    public String getSourceMethodName() {
        findSource();
        return sourceMethod;
    }

    public void setSourceMethodName(String name) {
        sourceMethod = name;
        sourceKnown = true;
    }

    /** The source is the method that called into a logger. */
    private void findSource() {
        if (sourceKnown) {
            return;
        }
        sourceKnown = true;
        boolean passedLogger = false;
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            boolean inLogger = frame.getClassName().equals(Logger.class.getName())
                || frame.getClassName().equals("java.lang.PlatformLogger")
                || frame.getClassName().equals(System.Logger.class.getName());
            if (passedLogger && !inLogger) {
                sourceClass = frame.getClassName();
                sourceMethod = frame.getMethodName();
                return;
            }
            passedLogger = inLogger;
        }
    }
}
