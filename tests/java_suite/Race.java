/** Prints what depends on the very instruction at which each thread is pre-empted. */
public class Race {
    static volatile long digest;
    static volatile int last;
    static volatile int changes;

    public static void main(String[] args) throws InterruptedException {
        Thread[] threads = new Thread[5];
        for (int t = 0; t < threads.length; t++) {
            int id = t;
            threads[t] = new Thread(() -> {
                for (int i = 0; i < 60_000; i++) {
                    digest = digest * 31 + new long[i % 50 == 0 ? 500 : 1].length + id;
                    synchronized (threads) {
                        changes += last == id ? 0 : 1;
                        last = id;
                    }
                }
            });
            threads[t].start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
        System.out.println("interleaved " + (changes > 2 * threads.length) + " " + changes + " " + digest);
    }
}
