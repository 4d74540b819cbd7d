package java.util.logging;

import java.util.ArrayDeque;
import java.util.Objects;

/** Keeps the latest records, and passes them on when one matters enough. */
public class MemoryHandler extends Handler {
    private final ArrayDeque<LogRecord> kept = new ArrayDeque<>();
    private final Handler target;
    private final int size;
    private Level pushLevel;

    public MemoryHandler(Handler target, int size, Level pushLevel) {
        this.target = Objects.requireNonNull(target);
        this.pushLevel = Objects.requireNonNull(pushLevel);
        if (size <= 0) {
            throw new IllegalArgumentException();
        }
        this.size = size;
        Settings.apply(this, Level.ALL, new SimpleFormatter());
    }

    public Level getPushLevel() {
        return pushLevel;
    }

    public void setPushLevel(Level level) {
        pushLevel = Objects.requireNonNull(level);
    }

    @Override
    public synchronized void publish(LogRecord record) {
        if (!isLoggable(record)) {
            return;
        }
        if (kept.size() == size) {
            kept.remove();
        }
        kept.add(record);
        if (pushLevel.admits(record.getLevel())) {
            push();
        }
    }

    public synchronized void push() {
        while (!kept.isEmpty()) {
            target.publish(kept.remove());
        }
    }

    @Override
    public void flush() {
        target.flush();
    }

    @Override
    public void close() {
        target.close();
        setLevel(Level.OFF);
    }
}
