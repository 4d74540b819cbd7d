package java.util;

import java.util.concurrent.atomic.AtomicInteger;

/** A thread that runs tasks when they are due. It lasts until the timer is cancelled or a task fails. */
public class Timer {
    private static final AtomicInteger TIMERS = new AtomicInteger();

    /** Also the lock of the other fields. */
    private final PriorityQueue<TimerTask> tasks = new PriorityQueue<>(
        (a, b) -> a.due != b.due ? Long.compare(a.due, b.due) : Long.compare(a.serial, b.serial));
    private long serials;
    private boolean cancelled;

    public Timer() {
        this(false);
    }

    public Timer(boolean isDaemon) {
        this("Timer-" + TIMERS.getAndIncrement(), isDaemon);
    }

    public Timer(String name) {
        this(name, Thread.currentThread().isDaemon());
    }

    public Timer(String name, boolean isDaemon) {
        Thread thread = new Thread(this::work, name);
        thread.setDaemon(isDaemon);
        thread.start();
    }

    private static long after(long delay) {
        if (delay < 0) {
            throw new IllegalArgumentException("Negative delay.");
        }
        return System.currentTimeMillis() + delay;
    }

    private static long positive(long period) {
        if (period <= 0) {
            throw new IllegalArgumentException("Non-positive period.");
        }
        return Math.min(period, Long.MAX_VALUE / 2);
    }

    public void schedule(TimerTask task, long delay) {
        add(task, after(delay), 0, false);
    }

    public void schedule(TimerTask task, Date time) {
        add(task, time.getTime(), 0, false);
    }

    public void schedule(TimerTask task, long delay, long period) {
        add(task, after(delay), positive(period), false);
    }

    public void schedule(TimerTask task, Date first, long period) {
        add(task, first.getTime(), positive(period), false);
    }

    public void scheduleAtFixedRate(TimerTask task, long delay, long period) {
        add(task, after(delay), positive(period), true);
    }

    public void scheduleAtFixedRate(TimerTask task, Date first, long period) {
        add(task, first.getTime(), positive(period), true);
    }

    private void add(TimerTask task, long due, long period, boolean atFixedRate) {
        if (due < 0) {
            throw new IllegalArgumentException("Illegal execution time.");
        }
        synchronized (tasks) {
            if (cancelled) {
                throw new IllegalStateException("Timer already cancelled.");
            }
            synchronized (task.lock) {
                if (task.stage != TimerTask.FRESH) {
                    throw new IllegalStateException("Task already scheduled or cancelled");
                }
                task.stage = TimerTask.SCHEDULED;
                task.due = due;
                task.lastDue = due;
                task.period = period;
                task.atFixedRate = atFixedRate;
                task.serial = serials++;
            }
            tasks.add(task);
            tasks.notify();
        }
    }

    public void cancel() {
        synchronized (tasks) {
            cancelled = true;
            tasks.clear();
            tasks.notify();
        }
    }

    public int purge() {
        synchronized (tasks) {
            int before = tasks.size();
            tasks.removeIf(task -> task.stage == TimerTask.CANCELLED);
            return before - tasks.size();
        }
    }

    private void work() {
        try {
            for (TimerTask task = awaitDue(); task != null; task = awaitDue()) {
                task.run();
            }
        } finally {
            cancel();
        }
    }

    /** Gives null once the timer is cancelled. */
    private TimerTask awaitDue() {
        synchronized (tasks) {
            while (!cancelled) {
                TimerTask first = tasks.peek();
                long now = System.currentTimeMillis();
                if (first != null && first.due <= now) {
                    if (claim(tasks.poll(), now)) {
                        return first;
                    }
                    continue;
                }
                try {
                    tasks.wait(first == null ? 0 : first.due - now);
                } catch (InterruptedException ignored) {
                    // Only cancelling ends a timer.
                }
            }
            return null;
        }
    }

    /** Tells whether the task is still to run, and queues it again if it repeats. */
    private boolean claim(TimerTask task, long now) {
        synchronized (task.lock) {
            if (task.stage == TimerTask.CANCELLED) {
                return false;
            }
            if (task.period == 0) {
                task.stage = TimerTask.RUN;
            } else {
                task.lastDue = task.atFixedRate ? task.due : now;
                task.due = task.lastDue + task.period;
                tasks.add(task);
            }
            return true;
        }
    }
}
