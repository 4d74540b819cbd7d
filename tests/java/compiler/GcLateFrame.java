import java.util.List;

/** A collection comes before a method has made its frame, while a register waits to be pushed into that. */
public class GcLateFrame {
    interface Way {
        int apply(Object other, Object unused, GcLateFrame holder);
    }

    static Object latest;
    static volatile boolean isBrief;

    int value = 1;

    static int sum(Object other, Object unused, GcLateFrame holder) {
        latest = new GcLateFrame();
        return isBrief ? 0 : (other.equals(latest) ? 1 : 2) + holder.value;
    }

    public static void main(String[] arguments) {
        // So many targets keep the call from being inlined.
        List<Way> ways = List.of(GcLateFrame::sum, (a, b, c) -> 0, (a, b, c) -> 1, (a, b, c) -> 2,
            (a, b, c) -> 3, (a, b, c) -> 4, (a, b, c) -> 5, (a, b, c) -> 6, (a, b, c) -> 7);
        Object[] others = {"text", 1, 2L, 'c'};
        GcLateFrame holder = new GcLateFrame();
        long total = 0;
        for (int round = 0; round < 40_000; round++) {
            total += ways.get(arguments.length).apply(others[round % others.length], null, holder);
        }
        System.out.println(total);
    }
}
