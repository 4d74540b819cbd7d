import java.io.Serializable;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** The ways in which javac gives a value an interface or a small type without a cast. */
class Main {
    interface Named {
        default String name() { return "named"; }
    }

    static class Failure extends RuntimeException implements Named {}

    static class Other extends Error implements Named {}

    record Pair(byte small, boolean flag) implements Named, Serializable {}

    static class Late implements IntSupplier {
        static int count = (int) System.nanoTime();

        int get() { return count; }

        public int getAsInt() { return get(); }
    }

    static Named[][] table = new Pair[1][1];
    static boolean[] flags = new boolean[2];
    static short wide;

    static boolean mix(boolean flag, byte[] bytes, Object any) {
        flags[0] = flag ^ flags[1] | any instanceof Named & bytes[0]++ > 0;
        wide = flag ? bytes[0] : (short) -300;
        return !flag;
    }

    static <T extends Object & Named> char first(T named, Serializable array) {
        Supplier<String> name = named::name;
        char letter = name.get().charAt(0);
        return letter += 1;
    }

    public static void main(String[] args) {
        Named named = args.length > 0 ? new Failure() : new Pair((byte) args.length, mix(true, new byte[1], args));
        try {
            table[0][0] = named;
            System.out.println(first(table[0][0], args) + " " + named + List.of(new Late()).get(0).getAsInt());
        } catch (Failure | Other caught) {
            named = caught;
        }
        System.out.println(named.name());
    }
}
