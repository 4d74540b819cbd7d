import java.util.function.IntSupplier;

// Stack traces have each method and line, also of inlined calls, and an uncaught exception exits with 1.
public class Uncaught {
    static class Failure extends RuntimeException {
        private static final long serialVersionUID = 0;

        Failure(String message, Throwable cause) {
            super(message, cause);
        }
    }

    static class Box {
        int[] cells = {1};
        int size;

        Box(int index) {
            size = cell(index);
        }

        int cell(int index) {
            return cells[index];
        }

        int size() {
            return size;
        }
    }

    static class Broken {
        static final int VALUE = divide(1, 0);
    }

    static int divide(int a, int b) {
        return a / b;
    }

    static int recurse(int depth, IntSupplier last) {
        return depth == 0 ? last.getAsInt() : recurse(depth - 1, last) + 1;
    }

    static void trace(IntSupplier action) {
        try {
            action.getAsInt();
        } catch (RuntimeException | ExceptionInInitializerError thrown) {
            System.out.println(thrown.getClass().getName());
            for (StackTraceElement frame :
                (thrown.getCause() == null ? thrown : thrown.getCause()).getStackTrace()) {
                System.out.println("  " + frame);
            }
        }
    }

    static void wrap() {
        try {
            recurse(2, () -> new Box(4).size);
        } catch (RuntimeException cause) {
            Failure failure = new Failure("wrapped", cause);
            failure.addSuppressed(new IllegalStateException("beside"));
            throw failure;
        }
    }

    public static void main(String[] args) {
        Box none = args.length > 0 ? new Box(0) : null;
        trace(() -> none.size());
        trace(() -> ((Box) (Object) args).size());
        trace(() -> new int[-1].length);
        trace(() -> Broken.VALUE);
        trace(() -> { throw null; });
        wrap();
    }
}
