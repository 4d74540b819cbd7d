import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Locks, conditions, barriers, semaphores and atomic variables. */
public class Synchronizers {
    interface Body {
        void run(int id) throws Exception;
    }

    static void attempt(Body body, int id) {
        try {
            body.run(id);
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static void together(int count, Body body) throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (int t = 0; t < count; t++) {
            int id = t;
            threads.add(new Thread(() -> attempt(body, id)));
            threads.get(t).start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
    }

    static int shared;

    static void locks() throws InterruptedException {
        Lock[] locks = {
            new ReentrantLock(), new ReentrantLock(true), new ReentrantReadWriteLock().writeLock(),
            new StampedLock().asWriteLock(),
        };
        for (Lock lock : locks) {
            shared = 0;
            together(4, id -> {
                for (int i = 0; i < 1000; i++) {
                    if (id == 0) {
                        lock.lockInterruptibly();
                    } else if (id != 1 || !lock.tryLock(1, TimeUnit.MICROSECONDS)) {
                        lock.lock();
                    }
                    int seen = shared;
                    if (i % 50 == 0) {
                        Thread.yield();
                    }
                    shared = seen + 1;
                    lock.unlock();
                }
            });
            lock.lock();
            together(1, id -> System.out.println(shared + " " + lock.tryLock(5, TimeUnit.MILLISECONDS)));
            lock.unlock();
            attempt(id -> lock.unlock(), 0);
        }
    }

    static void conditions() throws InterruptedException {
        ReentrantLock lock = new ReentrantLock();
        Condition[] turns = {lock.newCondition(), lock.newCondition(), lock.newCondition()};
        StringBuilder order = new StringBuilder();
        together(3, id -> {
            lock.lock();
            lock.lock();
            for (int i = 0; i < 5; i++) {
                while (order.length() % 3 != id) {
                    turns[id].await();
                }
                order.append(id * lock.getHoldCount());
                turns[(id + 1) % 3].signal();
            }
            lock.unlock();
            lock.unlock();
        });
        attempt(id -> turns[0].signal(), 0);
        lock.lock();
        System.out.println(order + " " + turns[0].await(2, TimeUnit.MILLISECONDS) + " "
            + (turns[0].awaitNanos(1000) <= 0) + " " + lock.hasWaiters(turns[0]));
        Thread main = Thread.currentThread();
        new Thread(() -> {
            lock.lock();
            main.interrupt();
            lock.unlock();
        }).start();
        attempt(id -> turns[0].await(), 0);
        System.out.println(lock.toString().replaceAll("@\\w+", ""));
    }

    static void readersAndWriters() throws InterruptedException {
        ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
        CyclicBarrier allReading = new CyclicBarrier(3, () -> System.out.println(lock.getReadLockCount()));
        int[] pair = new int[2];
        AtomicInteger torn = new AtomicInteger();
        together(3, id -> {
            lock.readLock().lock();
            allReading.await();
            lock.readLock().unlock();
            for (int i = 0; i < 300; i++) {
                if (i % 3 == id) {
                    lock.writeLock().lock();
                    pair[0]++;
                    Thread.yield();
                    pair[1]++;
                    lock.readLock().lock();
                    lock.writeLock().unlock();
                } else {
                    lock.readLock().lock();
                }
                torn.addAndGet(pair[0] - pair[1]);
                lock.readLock().unlock();
            }
        });
        System.out.println(pair[0] + " torn " + torn);
        attempt(id -> lock.readLock().unlock(), 0);

        StampedLock stamped = new StampedLock();
        long optimistic = stamped.tryOptimisticRead();
        long read = stamped.readLock();
        System.out.print(stamped.validate(optimistic) + " " + stamped.tryWriteLock() + " ");
        long write = stamped.tryConvertToWriteLock(read);
        System.out.print(stamped.validate(optimistic) + " " + stamped.tryOptimisticRead() + " ");
        stamped.unlock(stamped.tryConvertToReadLock(write));
        System.out.println(stamped.isReadLocked() + " " + stamped.isWriteLocked());
    }

    static void meetings() throws Exception {
        Semaphore semaphore = new Semaphore(2, true);
        AtomicInteger inside = new AtomicInteger();
        LongAccumulator most = new LongAccumulator(Math::max, 0);
        CountDownLatch done = new CountDownLatch(5);
        together(5, id -> {
            semaphore.acquire();
            most.accumulate(inside.incrementAndGet());
            Thread.sleep(50);
            inside.decrementAndGet();
            semaphore.release();
            done.countDown();
            done.await();
        });
        System.out.println(most + " " + semaphore.tryAcquire(3, 1, TimeUnit.MILLISECONDS) + " "
            + semaphore.drainPermits() + " " + new CountDownLatch(1).await(1, TimeUnit.MILLISECONDS));

        CyclicBarrier barrier = new CyclicBarrier(2);
        attempt(id -> barrier.await(1, TimeUnit.MILLISECONDS), 0);
        attempt(id -> barrier.await(), 0);
        barrier.reset();
        together(2, id -> inside.addAndGet(barrier.await() + 10));

        Exchanger<String> exchanger = new Exchanger<>();
        String[] got = new String[2];
        together(2, id -> got[id] = exchanger.exchange("from " + id));
        System.out.println(inside + " " + got[0] + ", " + got[1]);

        Phaser root = new Phaser() {
            @Override
            protected boolean onAdvance(int phase, int parties) {
                System.out.println("phase " + phase + " with " + parties);
                return parties == 0;
            }
        };
        Phaser[] phasers = {new Phaser(root, 2), new Phaser(root, 2)};
        together(4, id -> {
            for (int i = 0; i <= id; i++) {
                phasers[id / 2].arriveAndAwaitAdvance();
            }
            phasers[id / 2].arriveAndDeregister();
        });
        System.out.println(root.isTerminated());
    }

    static void atomics() throws InterruptedException {
        AtomicIntegerArray ints = new AtomicIntegerArray(3);
        AtomicLongArray longs = new AtomicLongArray(new long[] {1L << 40, 0});
        AtomicReferenceArray<String> texts = new AtomicReferenceArray<>(new String[] {"", "b"});
        AtomicStampedReference<String> stamped = new AtomicStampedReference<>("s", 0);
        LongAdder adder = new LongAdder();
        DoubleAdder halves = new DoubleAdder();
        together(4, id -> {
            for (int i = 0; i < 3000; i++) {
                ints.incrementAndGet(i % 3);
                longs.accumulateAndGet(i % 2, i, Long::sum);
                adder.add(id);
                halves.add(0.5);
                int stamp;
                do {
                    stamp = stamped.getStamp();
                } while (!stamped.compareAndSet("s", "s", stamp, stamp + 1));
            }
            texts.getAndUpdate(0, text -> text + "x");
        });
        System.out.println(ints + " " + longs + " " + texts + " " + adder + " " + halves + " " + stamped.getStamp());
        attempt(id -> ints.get(-1), 0);
        attempt(id -> longs.getAndAdd(2, 1), 0);
        System.out.println(TimeUnit.DAYS.toNanos(1 << 20) + " " + TimeUnit.MINUTES.convert(-119, TimeUnit.SECONDS));
    }

    public static void main(String[] args) throws Exception {
        locks();
        conditions();
        readersAndWriters();
        meetings();
        atomics();
    }
}
