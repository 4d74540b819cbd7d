// Faults caught as exceptions: their messages, and the locals that handlers and finally blocks see.
public class Handlers {
    static class Cell {
        int value;
        long wide;
        Cell next;
    }

    static final StringBuilder LOG = new StringBuilder();

    static void show(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException thrown) {
            System.out.println(thrown);
        }
    }

    // More values are live than there are registers, and each changes between two possible faults.
    static String pressure(int[] cells, int failAt) {
        int a = 1, b = 2, c = 3, d = 4, e = 5, f = 6, g = 7, h = 8, i = 9, j = 10, k = 11, l = 12, m = 13,
            n = 14;
        long x = 1L << 40, y = -x;
        double z = 0.5;
        String p = "p", q = "q", r = "r";
        try {
            for (int step = 0;; step++) {
                a += cells[step] + n;
                b ^= a;
                x += b;
                p = q;
                c += b * 100 / (failAt - step);
                d -= c;
                e += d;
                f ^= e;
                g += f;
                h -= g;
                i += h;
                j ^= i;
                k += j;
                l -= k;
                m += l;
                n ^= m;
                y ^= x << 3;
                z *= 1.5;
                q = r;
                r = step % 2 == 0 ? "even" : "odd";
            }
        } catch (ArithmeticException | ArrayIndexOutOfBoundsException thrown) {
            int sum =
                a + 3 * b + 5 * c + 7 * d + e + 11 * f + g + 13 * h + i + 17 * j + k + 19 * l + m + 23 * n;
            return thrown.getMessage() + " " + sum + " " + x + " " + y + " " + z + " " + p + q + r;
        }
    }

    static int inner(Cell cell) {
        try {
            return cell.next.value;
        } catch (ArithmeticException wrongKind) {
            return -1;
        } finally {
            LOG.append('f');
        }
    }

    static int nested(Cell cell) {
        int stage = 0;
        for (int round = 0; round < 3; round++) {
            try {
                try {
                    stage += 1;
                    stage += inner(cell);
                    if (round == 1)
                        continue;
                    if (round == 2)
                        break;
                } finally {
                    stage *= 2;
                    cell.wide++;
                }
            } catch (NullPointerException thrown) {
                stage += 100;
                cell = cell == null ? new Cell() : cell;
                cell.next = round == 0 ? null : cell;
            }
        }
        return stage;
    }

    @SuppressWarnings("finally")
    static int overriding(int divisor) {
        try {
            return 10 / divisor;
        } finally {
            if (divisor == 0)
                return -5;
        }
    }

    static int local(RuntimeException thrown) {
        int stage = 1;
        try {
            stage = 2;
            throw thrown;
        } catch (IllegalStateException caught) {
            return stage + 10;
        } catch (NullPointerException caught) {
            return stage + 20;
        }
    }

    static synchronized int locked(Cell cell) {
        return cell.value;
    }

    record Resource(String name) implements AutoCloseable {
        @Override
        public void close() {
            throw new IllegalStateException(name);
        }
    }

    public static void main(String[] args) {
        int zero = args.length;
        show(() -> System.out.println((new byte[3])[zero + 3]));
        show(() -> System.out.println((new char[2])[5]));
        show(() -> (new long[0])[zero - 7] = 1);
        show(() -> (new double[4])[Integer.MAX_VALUE - zero] = 1);
        show(() -> (new String[2])[2] = "");
        show(() -> (new Object[2])[-1] = "");
        show(() -> System.out.println(1L % zero));
        show(() -> System.out.println(new short[zero - 3].length));
        show(() -> System.out.println(new int[0][-4].length));
        show(() -> System.out.println((Cell) (Object) "text"));
        show(() -> System.out.println((String) (Object) 1));
        show(() -> System.out.println((Runnable) new Cell()));
        show(() -> System.out.println((Cell[]) new Object[0]));
        System.out.println(pressure(new int[] {3, 1, 4, 1, 5}, 9));
        System.out.println(pressure(new int[] {3, 1, 4, 1, 5}, 3));
        System.out.println(nested(null) + " " + nested(new Cell()) + " " + LOG);
        System.out.println(overriding(2) + " " + overriding(zero));
        System.out.println(local(new IllegalStateException()) + " " + local(null));
        try {
            locked(null);
        } catch (NullPointerException thrown) {
            System.out.println("lock held " + Thread.holdsLock(Handlers.class));
        }
        try (Resource first = new Resource("first"); Resource second = new Resource("second")) {
            System.out.println(first.name().length() / zero + second.name());
        } catch (ArithmeticException thrown) {
            System.out.println(java.util.Arrays.toString(thrown.getSuppressed()));
        }
    }
}
