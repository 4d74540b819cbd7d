package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.Objects;
import tagfree.vm.Traces;

/**
 * The superclass of all that can be thrown. exceptions.s makes a StackOverflowError without running a
 * constructor, so every field must make sense when zero, and the addresses must be the first.
 */
public class Throwable implements Serializable {
    private static final long serialVersionUID = 0;

    private transient int[] addresses;
    private StackTraceElement[] trace;
    private String message;
    private Throwable cause;
    private Throwable[] suppressed;
    private boolean hasCause;
    private boolean ignoresSuppressed;
    private boolean ignoresTrace;

    public Throwable() {
        fillInStackTrace();
    }

    public Throwable(String message) {
        fillInStackTrace();
        this.message = message;
    }

    public Throwable(String message, Throwable cause) {
        this(message, cause, true, true);
    }

    public Throwable(Throwable cause) {
        this(cause == null ? null : cause.toString(), cause);
    }

    protected Throwable(String message, Throwable cause, boolean keepsSuppressed, boolean keepsTrace) {
        ignoresSuppressed = !keepsSuppressed;
        ignoresTrace = !keepsTrace;
        if (keepsTrace) {
            fillInStackTrace();
        }
        this.message = message;
        this.cause = cause;
        hasCause = true;
    }

    public String getMessage() {
        return message;
    }

    public String getLocalizedMessage() {
        return getMessage();
    }

    public Throwable getCause() {
        return cause;
    }

    public Throwable initCause(Throwable cause) {
        if (hasCause) {
            Object offered = cause == null ? "a null" : cause;
            throw new IllegalStateException("Can't overwrite cause with " + offered, this);
        }
        if (cause == this) {
            throw new IllegalArgumentException("Self-causation not permitted", this);
        }
        this.cause = cause;
        hasCause = true;
        return this;
    }

    public Throwable fillInStackTrace() {
        if (!ignoresTrace) {
            addresses = Traces.capture();
            trace = null;
        }
        return this;
    }

    public StackTraceElement[] getStackTrace() {
        return frames().clone();
    }

    final StackTraceElement[] frames() {
        if (trace == null) {
            trace = addresses == null ? new StackTraceElement[0] : Traces.describe(addresses, getClass());
        }
        return trace;
    }

    public void setStackTrace(StackTraceElement[] frames) {
        StackTraceElement[] copy = frames.clone();
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] == null) {
                throw new NullPointerException("stackTrace[" + i + "]");
            }
        }
        if (!ignoresTrace) {
            trace = copy;
        }
    }

    public final synchronized void addSuppressed(Throwable other) {
        if (other == this) {
            throw new IllegalArgumentException("Self-suppression not permitted", other);
        }
        Objects.requireNonNull(other, "Cannot suppress a null exception.");
        if (!ignoresSuppressed) {
            suppressed = appended(getSuppressed(), other);
        }
    }

    static Throwable[] appended(Throwable[] list, Throwable last) {
        Throwable[] longer = new Throwable[list.length + 1];
        System.arraycopy(list, 0, longer, 0, list.length);
        longer[list.length] = last;
        return longer;
    }

    public final Throwable[] getSuppressed() {
        return suppressed == null ? new Throwable[0] : suppressed.clone();
    }

    public void printStackTrace() {
        printStackTrace(System.err);
    }

    public void printStackTrace(PrintStream out) {
        out.print(TraceText.of(this));
    }

    public void printStackTrace(PrintWriter out) {
        // The last line goes through println, for a writer that flushes at each.
        String text = TraceText.of(this);
        out.println(text.substring(0, text.length() - 1));
    }

    @Override
    public String toString() {
        String text = getLocalizedMessage();
        return text == null ? getClass().getName() : getClass().getName() + ": " + text;
    }
}
