import java.util.ArrayList;
import java.util.List;

// Running out of heap or of stack is catchable, also while another exception is being made.
public class Exhaustion {
    static class Link {
        final Link next;
        final long[] load = new long[8];

        Link(Link next) {
            this.next = next;
        }
    }

    static int entered, left, faults;
    static int[] none;

    static boolean fillWithLinks() {
        int count = 0;
        try {
            for (Link head = null;; head = new Link(head)) {
                count++;
            }
        } catch (OutOfMemoryError error) {
            return count > 1000 && new int[200_000].length > 0;
        }
    }

    static boolean fillAndLetGo() {
        List<int[]> kept = new ArrayList<>();
        try {
            while (true) {
                kept.add(new int[5000]);
            }
        } catch (OutOfMemoryError error) {
            int count = kept.size();
            kept = null;
            return count > 10 && fillWithLinks();
        }
    }

    // The deepest levels fault on the way back, so at some there is no room to make the exception.
    static void faultNearTheEnd(int a, long b) {
        entered++;
        try {
            faultNearTheEnd(a + 1, b + a);
        } finally {
            try {
                if (faults < 100)
                    none[0] = a;
            } catch (NullPointerException thrown) {
                faults++;
            } finally {
                left += b == (long) a * (a - 1) / 2 ? 1 : 0;
            }
        }
    }

    static Object pointers(Object a, Object b, Object c, Object d, Object e) {
        Object result = pointers(b, c, d, e, a);
        return result == a || result == b || result == c || result == d ? e : result;
    }

    public static void main(String[] args) {
        for (int round = 0; round < 2; round++) {
            System.out.println("recovered " + fillWithLinks() + " " + fillAndLetGo());
        }
        for (int length : new int[] {100_000_000, 1 << 29, Integer.MAX_VALUE}) {
            try {
                System.out.println(new long[length].length + new Object[length].length);
            } catch (OutOfMemoryError error) {
                System.out.println(error);
            }
        }
        try {
            faultNearTheEnd(0, 0);
        } catch (StackOverflowError error) {
            System.out.println("every finally ran " + (entered == left) + " " + faults);
        }
        try {
            pointers(1, 2, 3, 4, 5);
        } catch (StackOverflowError error) {
            StackTraceElement[] trace = error.getStackTrace();
            System.out.println(error + " " + trace.length + " " + trace[1000] + " " + error.getCause());
        }
    }
}
