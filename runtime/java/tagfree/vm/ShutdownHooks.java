package tagfree.vm;

import java.util.ArrayList;
import java.util.Objects;

/** The threads that run when the program ends. They start in the order in which they were added. */
final class ShutdownHooks {
    private final ArrayList<Thread> hooks = new ArrayList<>();
    private boolean hasBegun;

    synchronized void add(Thread hook) {
        checkNotBegun();
        if (hook.isAlive()) {
            throw new IllegalArgumentException("Hook already running");
        }
        if (hooks.contains(hook)) {
            throw new IllegalArgumentException("Hook previously registered");
        }
        hooks.add(hook);
    }

    synchronized boolean remove(Thread hook) {
        checkNotBegun();
        return hooks.remove(Objects.requireNonNull(hook));
    }

    private void checkNotBegun() {
        if (hasBegun) {
            throw new IllegalStateException("Shutdown in progress");
        }
    }

    /** Runs the hooks to their end. Only the first caller ever returns. */
    void run() {
        synchronized (this) {
            while (hasBegun) {
                Monitor.waitUninterruptibly(this);
            }
            hasBegun = true;
        }
        for (int i = 0; i < hooks.size(); i++) {
            if (hooks.get(i).vmTask.state == Task.NEW) {
                hooks.get(i).start();
            }
        }
        for (int i = 0; i < hooks.size(); i++) {
            synchronized (hooks.get(i)) {
                while (hooks.get(i).isAlive()) {
                    Monitor.waitUninterruptibly(hooks.get(i));
                }
            }
        }
    }
}
