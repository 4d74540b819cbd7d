import java.util.concurrent.Semaphore;

/**
 * Makes an array, lets it die in some place, and makes another. The heap has room for only one. No variable
 * is set to null and there is no loop, so only stack tables can tell that the first is dead.
 */
public class DeadPointer {
    static final int BYTES = 3 << 20;
    static int sum;

    /** Is recursive, so that it stays a call. */
    static int work(int depth, int bytes) {
        return depth == 0 ? new byte[bytes].length : work(depth - 1, bytes) + work(0, 0);
    }

    static void inFrame(Runnable afterwards) {
        byte[] first = new byte[BYTES];
        sum += work(3, 0);
        sum += first[sum];
        afterwards.run();
    }

    static void inRegister() {
        byte[] first = new byte[BYTES + sum];
        byte[] small = new byte[sum + 1];
        byte[] second = new byte[BYTES + first[sum] + small[sum]];
        sum += second.length + small.length;
    }

    static void inBlockedThread() throws InterruptedException {
        Semaphore dead = new Semaphore(0);
        Thread thread = new Thread(() -> inFrame(() -> {
            dead.release();
            new Semaphore(0).acquireUninterruptibly();
        }));
        thread.setDaemon(true);
        thread.start();
        dead.acquire();
        Thread.sleep(10);
        sum += work(3, BYTES);
    }

    public static void main(String[] args) throws InterruptedException {
        try {
            switch (args[0]) {
                case "frame" -> inFrame(() -> sum += work(3, BYTES));
                case "register" -> inRegister();
                case "thread" -> inBlockedThread();
                default -> sum += LargeFrames.run(args[0]);
            }
            System.out.println("freed");
        } catch (OutOfMemoryError error) {
            System.out.println("kept");
        }
    }
}
