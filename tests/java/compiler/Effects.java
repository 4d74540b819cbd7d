// Inlining, value numbering and loop-invariant motion must keep effects in order, and see through no alias.
public class Effects {
    static class Cell {
        int value;
        final int fixed;
        Cell next;

        Cell() {
            peek();
            fixed = value + 5;
            peek();
        }

        void peek() {
            log += "[" + fixed + "]";
        }
        int bump() {
            return ++value;
        }
        int ignoresThis(int argument) {
            return argument;
        }
    }

    static String log = "";
    static int global;

    static int note(int value) {
        log += value;
        return value;
    }

    static int second(int first, int second) {
        return second;
    }

    static int bumpGlobal() {
        return ++global;
    }

    static int aliased(Cell a, Cell b, int[] c, int[] d) {
        a.value = 1;
        b.value = 2;
        c[0] = 3;
        d[a.value - b.value + (a == b ? 0 : 1)] = 4;
        return a.value * 10 + c[0];
    }

    static int changesInLoop(Cell cell, Cell other) {
        int sum = 0;
        for (int i = 0; i < 4; i++) {
            sum += cell.value + global;
            if (i % 2 == 0)
                other.bump();
            else
                bumpGlobal();
        }
        return sum;
    }

    static int guardedInvariants(Object object, int[] cells, int divisor, int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            if (object instanceof Cell cell)
                sum += cell.value;
            if (cells != null)
                sum += cells.length;
            if (divisor != 0)
                sum += 100 / divisor;
        }
        return sum;
    }

    static void faultAfterEffect(Cell none, int[] cells) {
        for (int i = 0; i < 3; i++) {
            global += cells[i];
            global += none.value;
        }
    }

    static int narrowing(byte[] bytes, char[] chars, int value) {
        bytes[0] = (byte) value;
        chars[0] = (char) (byte) value;
        bytes[1] = (byte) (char) value;
        return bytes[0] + chars[0] + (bytes[1] & 0xFF) + (value & 0xFF) / 4 + value / 4 + value % 4;
    }

    static boolean inRange(int index, int[] cells) {
        return !(index < 0 || index >= cells.length);
    }

    static void report(Object result) {
        System.out.println(result + " " + log);
        log = "";
    }

    public static void main(String[] args) {
        Cell cell = new Cell();
        report(cell.fixed);
        report(cell.value + cell.bump() * cell.value + second(cell.bump(), cell.value) + global + bumpGlobal()
            + global);
        int[] cells = {1, 2, 3};
        int i = 0;
        cells[i++] = cells[i++] + i++;
        cells[note(1)] += cells[1] = note(7);
        report(cells[0] + " " + cells[1] + " " + i);
        report(aliased(cell, cell, cells, cells) + " " + aliased(cell, new Cell(), cells, new int[1]));
        report(changesInLoop(cell, cell) + " " + changesInLoop(cell, new Cell()));
        report(guardedInvariants("", null, 0, 3) + " " + guardedInvariants(cell, cells, 7, 3));
        report(narrowing(new byte[2], new char[1], 0x1F2F3 + args.length) + " "
            + narrowing(new byte[2], new char[1], -7));
        report(inRange(-1, null) + " " + inRange(2, cells) + " " + inRange(3, cells) + " "
            + inRange(1 << 31, cells));
        Runnable[] failures = {
            () -> cell.next.ignoresThis(note(1)),
            () -> cell.next.value = note(2),
            () -> cells[note(3)] = note(4),
            () -> cells[note(5)] += note(6),
            () -> second(note(7) / args.length, note(8)),
            () -> faultAfterEffect(null, cells),
            () -> faultAfterEffect(null, new int[0]),
            () -> ((Cell) (Object) log).ignoresThis(note(9)),
        };
        for (Runnable failure : failures) {
            try {
                failure.run();
            } catch (RuntimeException thrown) {
                report(thrown.getClass().getSimpleName() + " " + global);
            }
        }
    }
}
