import java.util.function.IntUnaryOperator;

/** What random programs work on. Everything that they can observe goes into one digest. */
class Prelude {
    static long digest;
    /** Calls and iterations spend it, so that every program ends. */
    static int fuel;

    static int si;
    static long sl;
    static float sf;
    static double sd;
    static byte sb;
    static char sc;
    static volatile short ss;
    static Node sn;
    static int[] ints;
    static long[] longs;
    static byte[] bytes;
    static char[] chars;
    static double[] doubles;
    static Node[] nodes;

    interface Weighted {
        default int weight(int x) {
            return x + 1;
        }
    }

    static class Node implements Weighted {
        final int id;
        int i;
        long l;
        float f;
        double d;
        short s;
        Node next;

        Node(int id, Node next) {
            this.id = id;
            this.next = next;
        }

        int step(int x) {
            return i += x;
        }

        final int peek() {
            return next.i;
        }
    }

    static class Left extends Node {
        int extra = 3;

        Left(int id, Node next) {
            super(id, next);
        }

        @Override
        int step(int x) {
            return extra-- * x;
        }
    }

    static class Right extends Node {
        Right(int id, Node next) {
            super(id + 1, next);
        }

        @Override
        public int weight(int x) {
            return id / x;
        }
    }

    static final class Last extends Left {
        Last(int id, Node next) {
            super(id, next);
            i = step(id);
        }

        @Override
        synchronized int step(int x) {
            return super.step(x) ^ si++;
        }
    }

    static class Thrown extends RuntimeException {
        private static final long serialVersionUID = 0;
        final int code;

        Thrown(int code) {
            this.code = code;
        }
    }

    static int note(int value) {
        return (int) note((long) value);
    }

    static long note(long value) {
        digest = (digest ^ value) * 0x100000001B3L + (digest >>> 29);
        return value;
    }

    static double note(double value) {
        note(Double.doubleToLongBits(value));
        return value;
    }

    static void note(Node node) {
        for (int depth = 0; node != null && depth < 4; node = node.next, depth++) {
            note(node.id * 31L + node.i + node.l + node.s + node.getClass().getName().length());
            note(node.d + node.f);
        }
    }

    static int code(RuntimeException thrown) {
        return thrown instanceof Thrown own ? own.code : thrown.getClass().getName().hashCode();
    }

    static int twice(IntUnaryOperator function, int value) {
        return function.applyAsInt(function.applyAsInt(value));
    }

    static void begin(int round) {
        fuel = 600;
        si = round * 7 - 3;
        sl = (long) round << 33;
        sf = round / 3f;
        sd = -round / 7.0;
        sn = new Left(round, new Right(2, new Node(3, null)));
        ints = new int[] {0, 1, -1, round, 1 << 31, 255, 7, 100_000};
        longs = new long[] {0, -1, 1L << 63, round, 1L << 32, 5, 6, 7};
        bytes = new byte[] {-128, 127, 0, 1, 2, 3, -4, 5};
        chars = "a\u00e9\uffff\0zyxw".toCharArray();
        doubles = new double[] {0.0, -0.0, Double.NaN, 1e18, 0.1, -1e-310, 2, 3};
        nodes =
            round % 3 == 2 ? new Left[8] : new Node[] {sn, sn.next, new Last(4, sn), sn, sn, sn, sn, null};
    }

    static void end() {
        note(si + sl + sb + sc + ss);
        note(sd + sf);
        note(sn);
        for (int i = 0; i < 8; i++) {
            note(ints[i] + longs[i] + bytes[i] + chars[i]);
            note(doubles[i]);
            note(nodes[i]);
        }
    }
}
