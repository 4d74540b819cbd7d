package java.lang;

import java.io.BufferedInputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.function.Supplier;
import tagfree.vm.Clock;
import tagfree.vm.Host;
import tagfree.vm.Shutdown;
import tagfree.vm.Vm;

/**
 * The standard streams, the properties and the clock.
 *
 * <p>{@link #out} keeps nothing back: each print is one system call, so no output is lost or reordered,
 * however the program ends.
 */
public final class System {
    /** The machine's clock starts at 2020-01-01T00:00:00Z on every run. */
    private static final long START_MILLIS = 1_577_836_800_000L;

    // Not final, unlike the API's, because plain Java code replaces them.
    public static InputStream in = new BufferedInputStream(new FileInputStream(FileDescriptor.in));
    public static PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out));
    public static PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err));

    private System() {}

    public static void setIn(InputStream stream) {
        in = stream;
    }

    public static void setOut(PrintStream stream) {
        out = stream;
    }

    public static void setErr(PrintStream stream) {
        err = stream;
    }

    /** The guest has streams but no terminal. */
    public static Console console() {
        return null;
    }

    @SuppressWarnings("removal")
    public static SecurityManager getSecurityManager() {
        return null;
    }

    public static Logger getLogger(String name) {
        return new PlatformLogger(name, null);
    }

    public static Logger getLogger(String name, ResourceBundle texts) {
        return new PlatformLogger(name, Objects.requireNonNull(texts));
    }

    public static long currentTimeMillis() {
        return START_MILLIS + Clock.now() / 1_000_000;
    }

    public static long nanoTime() {
        return Clock.now();
    }

    public static void arraycopy(Object source, int from, Object target, int to, int length) {
        Vm.arraycopy(source, from, target, to, length);
    }

    public static int identityHashCode(Object object) {
        return object == null ? 0 : Vm.identityHashCode(object);
    }

    public static String lineSeparator() {
        return "\n";
    }

    public static Properties getProperties() {
        return SystemProperties.table();
    }

    public static void setProperties(Properties properties) {
        SystemProperties.replace(properties);
    }

    public static String getProperty(String key) {
        return SystemProperties.get(checked(key));
    }

    public static String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    public static String setProperty(String key, String value) {
        return (String) getProperties().setProperty(checked(key), value);
    }

    public static String clearProperty(String key) {
        return (String) getProperties().remove(checked(key));
    }

    private static String checked(String key) {
        if (key == null) {
            throw new NullPointerException("key can't be null");
        }
        if (key.isEmpty()) {
            throw new IllegalArgumentException("key can't be empty");
        }
        return key;
    }

    /** The environment is empty, so that a run does not depend on where it is started. */
    public static String getenv(String name) {
        Objects.requireNonNull(name);
        return null;
    }

    public static Map<String, String> getenv() {
        return Collections.emptyMap();
    }

    public static void exit(int status) {
        Shutdown.exit(status);
    }

    public static void gc() {
        Host.collect();
    }

    /** Finalizers never run, so none is pending. */
    public static void runFinalization() {}

    public static void load(String file) {
        throw new UnsatisfiedLinkError("Can't load library: " + file);
    }

    public static void loadLibrary(String name) {
        throw new UnsatisfiedLinkError("no " + name + " in java.library.path: ");
    }

    public static String mapLibraryName(String name) {
        return "lib".concat(name).concat(".so");
    }

    /** A log that does not tie its user to a logging framework. */
    public interface Logger {
        /** How much a message matters. */
        enum Level {
            ALL(Integer.MIN_VALUE),
            TRACE(400),
            DEBUG(500),
            INFO(800),
            WARNING(900),
            ERROR(1000),
            OFF(Integer.MAX_VALUE);

            private final int severity;

            Level(int severity) {
                this.severity = severity;
            }

            public final String getName() {
                return name();
            }

            public final int getSeverity() {
                return severity;
            }
        }

        String getName();

        boolean isLoggable(Level level);

        void log(Level level, ResourceBundle texts, String message, Throwable thrown);

        void log(Level level, ResourceBundle texts, String format, Object... parameters);

        default void log(Level level, String message) {
            log(level, message, (Object[]) null);
        }

        default void log(Level level, String message, Throwable thrown) {
            log(level, null, message, thrown);
        }

        default void log(Level level, String format, Object... parameters) {
            log(level, null, format, parameters);
        }

        default void log(Level level, Object value) {
            if (isLoggable(level)) {
                log(level, value.toString());
            }
        }

        default void log(Level level, Supplier<String> message) {
            if (isLoggable(level)) {
                log(level, message.get());
            }
        }

        default void log(Level level, Supplier<String> message, Throwable thrown) {
            if (isLoggable(level)) {
                log(level, message.get(), thrown);
            }
        }
    }
}
