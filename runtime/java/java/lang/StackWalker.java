package java.lang;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import tagfree.vm.Tables;

/** The current thread's frames, as a stack trace shows them. */
public final class StackWalker {
    /** Only the first has an effect: there are no reflection frames, and hidden ones stay hidden. */
    public enum Option { RETAIN_CLASS_REFERENCE, SHOW_REFLECT_FRAMES, SHOW_HIDDEN_FRAMES }

    /** One call. */
    public interface StackFrame {
        String getClassName();

        String getMethodName();

        Class<?> getDeclaringClass();

        String getFileName();

        int getLineNumber();

        boolean isNativeMethod();

        StackTraceElement toStackTraceElement();
    }

    private final class Frame implements StackFrame {
        private final StackTraceElement element;

        Frame(StackTraceElement element) {
            this.element = element;
        }

        @Override
        public String getClassName() {
            return element.getClassName();
        }

        @Override
        public String getMethodName() {
            return element.getMethodName();
        }

        @Override
        public String getFileName() {
            return element.getFileName();
        }

        @Override
        public int getLineNumber() {
            return element.getLineNumber();
        }

        @Override
        public boolean isNativeMethod() {
            return element.isNativeMethod();
        }

        @Override
        public String toString() {
            return element.toString();
        }

        @Override
        public StackTraceElement toStackTraceElement() {
            return element;
        }

        @Override
        public Class<?> getDeclaringClass() {
            if (!retainsClasses) {
                throw new UnsupportedOperationException("No access to RETAIN_CLASS_REFERENCE");
            }
            for (Class<?> type : Tables.classes()) {
                if (type != null && type.getName().equals(getClassName())) {
                    return type;
                }
            }
            throw new NoClassDefFoundError(getClassName());
        }
    }

    private final boolean retainsClasses;

    private StackWalker(boolean retainsClasses) {
        this.retainsClasses = retainsClasses;
    }

    public static StackWalker getInstance() {
        return new StackWalker(false);
    }

    public static StackWalker getInstance(Option option) {
        return new StackWalker(Objects.requireNonNull(option) == Option.RETAIN_CLASS_REFERENCE);
    }

    public static StackWalker getInstance(Set<Option> options) {
        return new StackWalker(options.contains(Option.RETAIN_CLASS_REFERENCE));
    }

    public static StackWalker getInstance(Set<Option> options, int estimatedDepth) {
        if (estimatedDepth <= 0) {
            throw new IllegalArgumentException("estimateDepth must be > 0");
        }
        return getInstance(options);
    }

    private Stream<StackFrame> frames() {
        return Arrays.stream(new Throwable().getStackTrace())
            .dropWhile(element -> element.getClassName().equals(StackWalker.class.getName()))
            .map(Frame::new);
    }

    public <T> T walk(Function<? super Stream<StackFrame>, ? extends T> function) {
        return function.apply(frames());
    }

    public void forEach(Consumer<? super StackFrame> action) {
        frames().forEach(action);
    }

    public Class<?> getCallerClass() {
        StackFrame caller = frames().skip(1).findFirst().orElse(null);
        if (caller == null) {
            throw new IllegalCallerException("no caller frame");
        }
        return caller.getDeclaringClass();
    }
}
