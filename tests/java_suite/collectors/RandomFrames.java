import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import tagfree.vm.Stack;

/** Has the collector and the unwinder walk stacks that no compiled code could have made. */
public class RandomFrames {
    static final List<Integer> returns = new ArrayList<>();
    static volatile Object waiter;
    static Random random;

    /** Takes a seed, and then a number of rounds, or the bytes of a stack on which to throw. */
    public static void main(String[] args) throws InterruptedException {
        random = new Random(Integer.parseInt(args[0]));
        if (args[1].equals("throw")) {
            Stack.walk(random.ints(20, -1000, 0).toArray(), Integer.parseInt(args[2]), new Object[3], true);
        }
        gather(3, new ArrayList<>(), "");
        Thread thread = new Thread(RandomFrames::waitForEver);
        thread.setDaemon(true);
        thread.start();
        while (thread.getState() != Thread.State.WAITING) {
            Thread.yield();
        }
        int intact = 0;
        for (int round = Integer.parseInt(args[1]); round > 0; round--) {
            int[] words = new int[random.nextInt(60)];
            int odds = 2 + random.nextInt(20);
            for (int i = 0; i < words.length; i++) {
                words[i] = word(odds);
            }
            Object[] pointers = new Object[random.nextInt(60)];
            for (int i = 0; i < pointers.length; i++) {
                pointers[i] = new int[] {round + i};
            }
            Stack.setPc(waiter, word(2));
            Stack.walk(words, Math.max(4 * words.length - random.nextInt(4) * random.nextInt(2), 0), pointers, false);
            boolean same = true;
            for (int i = 0; i < pointers.length; i++) {
                same &= ((int[]) pointers[i])[0] == round + i;
            }
            intact += same ? 1 : 0;
        }
        System.out.println(intact + " intact");
    }

    /** A true return address, or at the given odds something near one, near the start of the code, or anything. */
    static int word(int odds) {
        int real = returns.get(random.nextInt(returns.size()));
        return random.nextInt(odds) != 0 ? real : switch (random.nextInt(5)) {
            case 0 -> real + random.nextInt(17) - 8;
            case 1 -> real + 4 * random.nextInt(10_000);
            case 2 -> Stack.codeStart() + random.nextInt(24) - 8;
            case 3 -> random.nextInt(8);
            default -> random.nextInt();
        };
    }

    /** Collects the return addresses of frames of several shapes. */
    static int gather(int depth, List<Object> kept, String text) {
        if (depth > 0) {
            kept.add(text);
            List.of(depth).forEach(each -> gather(each - 1, kept, text + each));
            return gather(depth - 1, new ArrayList<>(kept), text) + kept.size() + text.length();
        }
        for (int address : Stack.calls()) {
            if (address != 0 && !returns.contains(address + 4)) {
                returns.add(address + 4);
            }
        }
        return 0;
    }

    static synchronized void waitForEver() {
        waiter = Stack.registers();
        try {
            RandomFrames.class.wait();
        } catch (InterruptedException interrupted) {
            throw new AssertionError(interrupted);
        }
    }
}
