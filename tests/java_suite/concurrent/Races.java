/**
 * The program's side of three races. The test has added a probe to the collector, which halts it at the worst
 * moment of its work on an array of 77 references, and says so in the int array that is the first of them.
 */
public class Races {
    static final int ARMED = 1, REACHED = 2, RELEASED = 3;

    static final Object[] probed = new Object[77];
    static volatile Object garbage;
    static volatile int counter;

    /** No other object is of its size. */
    static final class Victim {
        long a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p;
        String name = "intact";
    }

    public static void main(String[] arguments) {
        // Large enough to be tenured at once.
        probed[0] = new int[100];
        switch (arguments[0]) {
            case "figure7" -> moveBehindMarker();
            case "figure9" -> storeBehindScan();
            default -> writeDuringCopy();
        }
    }

    static int[] mailbox() {
        return (int[]) probed[0];
    }

    static void allocateUntilProbe() {
        mailbox()[0] = ARMED;
        while (mailbox()[0] != REACHED) {
            garbage = new int[10];
        }
    }

    /**
     * The stores fill a write log several times, and give service threads the time to see what came before.
     */
    static void dawdleAndRelease() {
        for (int i = 0; i < 20_000; i++) {
            counter++;
        }
        mailbox()[0] = RELEASED;
    }

    /** The marker has scanned the array, and not yet the holder. */
    static void moveBehindMarker() {
        int[] victim = new int[1000];
        victim[999] = 7;
        probed[1] = new Object[] {victim};
        allocateUntilProbe();
        probed[2] = ((Object[]) probed[1])[0];
        ((Object[]) probed[1])[0] = null;
        dawdleAndRelease();
        System.gc();
        System.out.println("forced");
        System.out.println(probed[2] instanceof int[] kept && kept[999] == 7 ? "intact" : "lost");
    }

    /** The marker has found no young object in the array, which is old and remembered. */
    static void storeBehindScan() {
        System.gc();
        allocateUntilProbe();
        probed[1] = new Victim();
        dawdleAndRelease();
        System.out.println("forced");
        // Stored nowhere, so that none survives and the next collections are young ones.
        for (int i = 0; i < 200; i++) {
            counter += new int[5000].hashCode();
        }
        System.out.println(((Victim) probed[1]).name);
    }

    /** A copier has read the array's second element, and not yet written it to the replica. */
    static void writeDuringCopy() {
        probed[1] = "lost";
        allocateUntilProbe();
        probed[1] = "intact";
        dawdleAndRelease();
        System.gc();
        System.out.println("forced");
        System.out.println(probed[1]);
    }
}
