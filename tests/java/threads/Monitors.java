import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Locks of every shape, waiting and notifying, and registers that survive pre-emption. */
public class Monitors {
    interface Body {
        void run(int id) throws Exception;
    }

    static void together(int count, Body body) throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (int t = 0; t < count; t++) {
            int id = t;
            threads.add(new Thread(() -> {
                try {
                    body.run(id);
                } catch (Exception e) {
                    System.out.println("failed: " + e);
                }
            }));
            threads.get(t).start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
    }

    static int counter;

    /** Enters two monitors by turns, deeper than the status word can count, and waits at the bottom. */
    static void nest(Object outer, Object inner, int depth) throws InterruptedException {
        synchronized (outer) {
            if (depth > 0) {
                nest(inner, outer, depth - 1);
            } else {
                int seen = counter;
                outer.wait(1);
                counter = seen + 1;
            }
            if (!Thread.holdsLock(outer)) {
                System.out.println("lost the lock at depth " + depth);
            }
        }
    }

    static void exclusion() throws InterruptedException {
        for (Object lock : new Object[] {new Object(), "a literal", Monitors.class, new int[3], int[].class}) {
            counter = 0;
            int[] hashes = new int[4];
            together(4, id -> {
                for (int i = 0; i < 2000; i++) {
                    synchronized (lock) {
                        int seen = counter;
                        if (i % 400 == id) {
                            Thread.yield();
                        }
                        counter = seen + 1;
                    }
                }
                hashes[id] = System.identityHashCode(lock);
            });
            System.out.println(counter + " " + (hashes[0] == hashes[3]) + " " + Thread.holdsLock(lock));
        }
        Object first = new Object();
        Object second = new Object();
        counter = 0;
        together(3, id -> {
            synchronized (second) {
                nest(second, first, 21);
            }
        });
        System.out.println("nested " + counter);
    }

    /** More threads than there are owner codes, all alive at once, twice over so that stacks are reused. */
    static void crowd() throws InterruptedException {
        Object gate = new Object();
        for (int round = 0; round < 2; round++) {
            int[] arrived = new int[1];
            counter = 0;
            together(300, id -> {
                synchronized (gate) {
                    synchronized (gate) {
                        if (++arrived[0] == 300) {
                            gate.notifyAll();
                        }
                        while (arrived[0] < 300) {
                            gate.wait();
                        }
                    }
                    int seen = counter;
                    Thread.yield();
                    counter = seen + (Thread.holdsLock(gate) ? 1 : 0);
                }
            });
            System.out.println("crowd " + counter);
        }
    }

    static void buffer() throws InterruptedException {
        ArrayDeque<Integer> buffer = new ArrayDeque<>();
        long[] sums = new long[6];
        together(6, id -> {
            boolean produces = id < 3;
            for (int i = 1; i <= 500; i++) {
                synchronized (buffer) {
                    while (buffer.size() == (produces ? 2 : 0)) {
                        buffer.wait();
                    }
                    if (produces) {
                        buffer.add(i);
                    } else {
                        sums[id] += buffer.remove();
                    }
                    buffer.notifyAll();
                }
            }
        });
        System.out.println("buffer " + (sums[3] + sums[4] + sums[5]));
    }

    static void misuse() throws InterruptedException {
        Object lock = new Object();
        for (Body body : new Body[] {id -> lock.wait(), id -> lock.notify(), id -> "literal".notifyAll()}) {
            together(1, body);
        }
    }

    static void descend(Object lock) {
        synchronized (lock) {
            descend(lock);
        }
    }

    static void overflow() throws InterruptedException {
        Object lock = new Object();
        counter = 0;
        together(3, id -> {
            try {
                descend(lock);
            } catch (StackOverflowError e) {
                synchronized (Monitors.class) {
                    counter += Thread.holdsLock(lock) ? 0 : 1;
                }
            }
        });
        System.out.println("released after overflow " + counter);
    }

    static volatile boolean stop;

    static void preemption() throws InterruptedException {
        String[] results = new String[4];
        together(4, id -> {
            if (id == 0) {
                while (!stop) {
                    counter = 0;
                }
                return;
            }
            long a = id;
            double x = id;
            int faults = 0;
            int[] large = null;
            for (int i = 0; i < 100_000; i++) {
                a = a * 6364136223846793005L + i;
                x = x * 0.999 + (a >>> 60);
                if (i % 1000 == 0) {
                    try {
                        large = new int[20_000];
                        large[i] = i;
                    } catch (ArrayIndexOutOfBoundsException e) {
                        faults++;
                    }
                }
            }
            results[id] = a + " " + x + " " + faults + " " + large.length;
            stop = true;
        });
        System.out.println(String.join("\n", results));
    }

    public static void main(String[] args) throws InterruptedException {
        exclusion();
        crowd();
        buffer();
        misuse();
        overflow();
        preemption();
    }
}
