import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Counts primes with a thread for each core.
 *
 * <p>tagfree run samples/java/ThreadedPrimes.java --cores 4
 */
public class ThreadedPrimes {
    static final int RANGES = 8, WIDTH = 25_000;

    static int countPrimes(int from, int to) {
        int count = 0;
        for (int n = Math.max(from, 2); n < to; n++) {
            int divisor = 2;
            while (divisor * divisor <= n && n % divisor != 0) {
                divisor++;
            }
            count += divisor * divisor > n ? 1 : 0;
        }
        return count;
    }

    public static void main(String[] args) throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<Future<Integer>> counts = new ArrayList<>();
        for (int i = 0; i < RANGES; i++) {
            int from = i * WIDTH;
            counts.add(pool.submit(() -> countPrimes(from, from + WIDTH)));
        }
        for (int i = 0; i < RANGES; i++) {
            System.out.println(counts.get(i).get() + " primes from " + i * WIDTH + " to " + (i + 1) * WIDTH);
        }
        pool.shutdown();
    }
}
