package java.lang.ref;

import java.util.Objects;

/** Cleaning actions, which here run only when the program calls for them. */
public final class Cleaner {
    /** An action that runs at most once. */
    public interface Cleanable {
        void clean();
    }

    private Cleaner() {}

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
