import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.*;

// The adapters between a functional interface and its method: boxing, widening, casts and bridges.
public class Lambdas {
    interface Marker {}

    interface Generic<T> {
        T apply(T value);
    }

    interface Specific {
        String apply(String value);
    }

    interface Both extends Generic<String>, Specific {}

    interface Mixed {
        double apply(byte a, Character b, Integer c, long d, float e);
    }

    static class Base {
        String name() {
            return "base";
        }
    }

    static class Derived extends Base {
        private int hidden = 4;

        @Override
        String name() {
            return "derived";
        }
        Supplier<String> inherited() {
            return super::name;
        }
        IntSupplier counter() {
            return () -> hidden++;
        }
    }

    static long twice(long value) {
        return 2 * value;
    }

    static Integer boxed(int value) {
        return value == 0 ? null : Integer.valueOf(value);
    }

    static <T> T same(T value) {
        return value;
    }

    static float mix(int a, int b, long c, float d, double e) {
        return (float) (a + b + c + d + e);
    }

    static int count(String... words) {
        return words.length;
    }

    static void attempt(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException thrown) {
            System.out.println(thrown.getClass().getName());
        }
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    public static void main(String[] args) {
        Function<Integer, Long> unboxWidenBox = Lambdas::twice;
        IntToDoubleFunction widenBoth = Lambdas::twice;
        IntToLongFunction unboxResult = Lambdas::boxed;
        IntUnaryOperator throughObject = Lambdas::same;
        ToLongFunction<Character> characterAsLong = Lambdas::same;
        ToDoubleFunction<Short> shortAsDouble = Lambdas::same;
        Predicate<Boolean> truth = Lambdas::same;
        IntFunction<Object> boxForObject = Lambdas::same;
        Mixed mixed = Lambdas::mix;
        LongConsumer dropsWideResult = Lambdas::twice;
        BiFunction<String, String, Integer> varargs = Lambdas::count;
        attempt(() -> unboxWidenBox.apply(21) + " " + widenBoth.applyAsDouble(-4) + " "
            + unboxResult.applyAsLong(9));
        attempt(() -> throughObject.applyAsInt(1000) + " " + characterAsLong.applyAsLong('a') + " "
            + truth.test(true));
        attempt(
            () -> shortAsDouble.applyAsDouble((short) -2) + " " + boxForObject.apply(3).getClass().getName());
        attempt(() -> mixed.apply((byte) -1, 'b', 3, 1L << 20, 0.5f) + " " + varargs.apply("a", "b"));
        attempt(() -> unboxWidenBox.apply(null));
        attempt(() -> unboxResult.applyAsLong(0));
        attempt(() -> ((Function) unboxWidenBox).apply("text"));
        dropsWideResult.accept(1);

        Both both = String::toUpperCase;
        attempt(() -> ((Generic<String>) both).apply("a") + ((Specific) both).apply("b"));
        Object marked = (Runnable & Marker & Serializable) () -> {};
        attempt(() -> (marked instanceof Marker) + " " + (marked instanceof Serializable) + " "
            + (both instanceof Marker));

        Supplier<List<String>> lists = ArrayList::new;
        IntFunction<long[][]> arrays = long[][]::new;
        UnaryOperator<int[]> copies = int[]::clone;
        Function<Base, String> unbound = Base::name;
        Derived derived = new Derived();
        IntSupplier counter = derived.counter();
        attempt(() -> lists.get() + " " + arrays.apply(3).length + " " + copies.apply(new int[] {8})[0]);
        attempt(() -> unbound.apply(derived) + " " + derived.inherited().get() + counter.getAsInt()
            + counter.getAsInt());
        attempt(() -> unbound.apply(null));
        attempt(() -> (Supplier<String>) (args.length > 0 ? derived : null)::name);

        byte small = -3;
        char letter = 'x';
        long wide = 1L << 35;
        double real = 0.25;
        Function<Integer, Supplier<String>> curried =
            number -> () -> "" + small + letter + wide + real + number + null;
        attempt(curried.apply(7)::get);
        Runnable constant = () -> {};
        synchronized (constant) {
            attempt(() -> constant.hashCode() == constant.hashCode() && Thread.holdsLock(constant));
        }
        attempt(() -> "\u0001" + letter + "\u0002" + 1.5f + (Object) null + true + (short) small
            + new char[0].length);
    }
}
