package java.lang.ref;

import java.util.Objects;
import java.util.concurrent.ThreadFactory;

/** Cleaning actions, which here run only when the program calls for them. */
public final class Cleaner {
    /** An action that runs at most once. */
    public interface Cleanable {
        void clean();
    }

    private Cleaner() {}

    /** No action ever falls due, so no thread is made to run one. */
    public static Cleaner create(ThreadFactory factory) {
        Objects.requireNonNull(factory, "threadFactory");
        return create();
    }

    public static Cleaner create() {
        return new Cleaner();
    }

    public Cleanable register(Object object, Runnable action) {
        Objects.requireNonNull(object, "obj");
        Objects.requireNonNull(action, "action");
        return new Cleanable() {
            private boolean done;

            @Override
            public synchronized void clean() {
                if (!done) {
                    done = true;
                    action.run();
                }
            }
        };
    }
}
