import java.util.concurrent.locks.LockSupport;

/** States, interrupts, time, handlers, thread-local values, daemons and shutdown hooks. */
public class Lifecycle {
    interface Blocking {
        void run() throws InterruptedException;
    }

    static Thread start(String name, Blocking body) {
        Thread thread = new Thread(() -> {
            try {
                body.run();
                System.out.println(name + " returned, interrupted " + Thread.interrupted());
            } catch (InterruptedException e) {
                System.out.println(name + " " + e + ", interrupted " + Thread.interrupted());
            }
        }, name);
        thread.start();
        return thread;
    }

    static void await(Thread thread, Thread.State state) {
        while (thread.getState() != state) {
            Thread.yield();
        }
    }

    static void interrupt(Thread thread, Thread.State state) throws InterruptedException {
        await(thread, state);
        thread.interrupt();
        thread.join();
        System.out.println(thread.getState() + " " + thread.isAlive() + " " + thread);
    }

    static void attempt(Blocking action) {
        try {
            action.run();
        } catch (InterruptedException | RuntimeException e) {
            System.out.println(e);
        }
    }

    static void alone() throws InterruptedException {
        long before = System.nanoTime();
        Thread.sleep(30);
        Object lock = new Object();
        synchronized (lock) {
            lock.wait(20);
        }
        System.out.println("slept enough " + (System.nanoTime() - before >= 50_000_000));
        Thread.currentThread().interrupt();
        attempt(() -> Thread.sleep(1));
        attempt(() -> Thread.sleep(-1));
        attempt(() -> Thread.sleep(1, 1_000_000));
        System.out.println(Thread.currentThread() + " " + Thread.currentThread().getThreadGroup().getParent());
    }

    static void interrupts() throws InterruptedException {
        Object lock = new Object();
        Thread main = Thread.currentThread();
        interrupt(start("sleep", () -> Thread.sleep(100_000)), Thread.State.TIMED_WAITING);
        interrupt(start("join", main::join), Thread.State.WAITING);
        interrupt(start("park", LockSupport::park), Thread.State.WAITING);
        Thread waiter = start("wait", () -> {
            synchronized (lock) {
                lock.wait();
            }
        });
        await(waiter, Thread.State.WAITING);
        for (StackTraceElement frame : waiter.getStackTrace()) {
            if (frame.getClassName().equals("Lifecycle")) {
                System.out.println("  at line " + frame.getLineNumber());
            }
        }
        interrupt(waiter, Thread.State.WAITING);
        Thread blocked;
        synchronized (lock) {
            blocked = start("enter", () -> {
                synchronized (lock) {
                    System.out.println("entered");
                }
            });
            await(blocked, Thread.State.BLOCKED);
            blocked.interrupt();
            blocked.join(5);
            System.out.println("still " + blocked.getState());
        }
        blocked.join();
        attempt(blocked::start);
    }

    static void sleepers() throws InterruptedException {
        Thread last = start("third", () -> Thread.sleep(600));
        start("first", () -> Thread.sleep(200));
        start("second", () -> Thread.sleep(400));
        System.out.println("active " + Thread.activeCount());
        attempt(() -> last.setDaemon(true));
        last.join();
    }

    static void handlers() throws InterruptedException {
        Runnable failing = () -> {
            throw new IllegalStateException("thrown");
        };
        ThreadGroup group = new ThreadGroup("group") {
            @Override
            public void uncaughtException(Thread thread, Throwable thrown) {
                System.out.println("group handles " + thread + " " + thrown);
            }
        };
        Thread own = new Thread(group, failing);
        own.setUncaughtExceptionHandler((thread, thrown) -> System.out.println("own handles " + thread));
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> System.out.println("default " + thread));
        for (Thread thread : new Thread[] {own, new Thread(group, failing), new Thread(failing)}) {
            thread.start();
            thread.join();
        }
    }

    static int depth(int n) {
        return n == 0 ? 0 : 1 + depth(n - 1);
    }

    static void localsAndStacks() throws InterruptedException {
        ThreadLocal<String> plain = ThreadLocal.withInitial(() -> "initial");
        ThreadLocal<String> inherited = new InheritableThreadLocal<>();
        plain.set("main's");
        inherited.set("handed down");
        for (int i = 0; i < 40; i++) {
            new ThreadLocal<Integer>().set(i);
        }
        start("child", () -> System.out.println(plain.get() + ", " + inherited.get())).join();
        System.out.println(plain.get());
        plain.remove();
        System.out.println(plain.get());

        Thread deep = new Thread(null, () -> System.out.println(depth(1_000_000)), "deep", 1 << 28);
        deep.start();
        deep.join();
        int[] runs = new int[1];
        for (int i = 0; i < 2000; i++) {
            Thread brief = new Thread(() -> runs[0]++);
            brief.start();
            brief.join();
        }
        System.out.println("brief threads " + runs[0]);
    }

    public static void main(String[] args) throws InterruptedException {
        alone();
        interrupts();
        sleepers();
        handlers();
        localsAndStacks();

        Thread daemon = new Thread(() -> {
            while (true) {
                LockSupport.parkNanos(1_000_000);
            }
        });
        daemon.setDaemon(true);
        daemon.start();
        Thread removed = new Thread(() -> System.out.println("never"));
        Runtime runtime = Runtime.getRuntime();
        runtime.addShutdownHook(removed);
        runtime.addShutdownHook(new Thread(() -> attempt(() -> runtime.addShutdownHook(removed))));
        System.out.println("removed " + runtime.removeShutdownHook(removed));
        start("outlives main", Thread.currentThread()::join);
        throw new IllegalStateException();
    }
}
