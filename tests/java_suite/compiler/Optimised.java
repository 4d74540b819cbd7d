import java.util.function.IntUnaryOperator;

/** Each operator shows one optimisation. There are so many that they are called through a table. */
public class Optimised {
    interface Shape {
        int area();
    }

    static class Square implements Shape {
        int side = 3;

        public int area() {
            return side * side;
        }
    }

    static class Unmade implements Shape {
        public int area() {
            return 0;
        }
    }

    static class Lazy {
        static int first = System.out.hashCode(), second;
    }

    static class Pure {
        static final int SIZE = Math.max(1234, 5);
        static int count = 1;
    }

    static Shape shape = new Square();
    static Object object = shape;
    static int[] cells = new int[4];

    static int triple(int x) {
        return 3 * x;
    }

    static class Devirtualised implements IntUnaryOperator {
        public int applyAsInt(int x) {
            return shape.area();
        }
    }

    static class Folded implements IntUnaryOperator {
        public int applyAsInt(int x) {
            int a = 7, b = a;
            return a > b ? x : triple(b) + triple(a) * 100;
        }
    }

    static class Numbered implements IntUnaryOperator {
        public int applyAsInt(int x) {
            return x * x + (x * x >> 1) + cells[x] + cells[x];
        }
    }

    static class Dead implements IntUnaryOperator {
        public int applyAsInt(int x) {
            int unused = x * x;
            new Square();
            return x;
        }
    }

    static class Hoisted implements IntUnaryOperator {
        public int applyAsInt(int x) {
            int sum = 0;
            for (int i = 0; i < x; i++) {
                sum += cells[i] ^ x * x;
            }
            return sum;
        }
    }

    static class CastOnce implements IntUnaryOperator {
        public int applyAsInt(int x) {
            Object local = object;
            return ((Square) local).side + ((Shape) local).area();
        }
    }

    static class CastAfterTest implements IntUnaryOperator {
        public int applyAsInt(int x) {
            return object instanceof Square square ? square.side : 0;
        }
    }

    static class InitialisedOnce implements IntUnaryOperator {
        public int applyAsInt(int x) {
            return Lazy.first + Lazy.second;
        }
    }

    static class InitialisedEarly implements IntUnaryOperator {
        public int applyAsInt(int x) {
            return Pure.SIZE + Pure.count;
        }
    }

    static class Unlocked implements IntUnaryOperator {
        public synchronized int applyAsInt(int x) {
            return cells[x];
        }
    }

    public static void main(String[] args) {
        IntUnaryOperator[] all = {
            new Devirtualised(), new Folded(), new Numbered(), new Dead(), new Hoisted(), new CastOnce(),
            new CastAfterTest(), new InitialisedOnce(), new InitialisedEarly(), new Unlocked(),
        };
        for (IntUnaryOperator each : all) {
            each.applyAsInt(args.length);
        }
    }
}
