import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;

/** Hangs in the way that its arguments name. */
public class Stuck {
    static final CountDownLatch bothHold = new CountDownLatch(2);

    static void cross(Object first, Object second) {
        synchronized (first) {
            bothHold.countDown();
            while (bothHold.getCount() > 0) {
                Thread.yield();
            }
            synchronized (second) {
                System.out.println("never");
            }
        }
    }

    public static void main(String[] args) throws InterruptedException {
        if (args[0].equals("alone")) {
            bothHold.await();
        } else if (args[0].equals("pool")) {
            Executors.newFixedThreadPool(1).execute(() -> {});
            return;
        }
        if (args.length > 1) {
            new java.util.Timer(true).schedule(new java.util.TimerTask() {
                @Override
                public void run() {}
            }, 0, 1000);
        }
        Object builder = new StringBuilder();
        Thread left = new Thread(() -> cross(Stuck.class, builder), "left");
        left.start();
        new Thread(() -> cross(builder, Stuck.class), "right").start();
        left.join();
    }
}
