import java.io.Serializable;
import java.util.Arrays;

// Subtyping among arrays: tests, casts, stores, copies and clones.
public class ArrayTypes {
    interface Shape {}

    static class Square implements Shape, Cloneable {
        long side = 3;
        byte tail = 4;
        Object label = "label";

        @Override
        public Square clone() throws CloneNotSupportedException {
            return (Square) super.clone();
        }
    }

    static class Tiny extends Square {}

    static final Object[] SAMPLES = {
        null,
        new Object(),
        "text",
        new Square(),
        new Tiny(),
        new int[1],
        new float[1],
        new boolean[1],
        new int[1][],
        new int[1][][],
        new Object[1],
        new Object[1][],
        new Shape[1],
        new Square[1],
        new Tiny[1],
        new Tiny[1][],
        new String[1],
        new Cloneable[1],
        new Serializable[1][],
    };

    static char mark(boolean value) {
        return value ? 'x' : '.';
    }

    static char attempt(Runnable action) {
        try {
            action.run();
            return 'x';
        } catch (ArrayStoreException | ClassCastException thrown) {
            return '.';
        }
    }

    static void storeSquare(Square[] squares, Square square) {
        squares[0] = square;
    }

    static void copy(Object source, int from, Object target, int to, int length) {
        try {
            System.arraycopy(source, from, target, to, length);
        } catch (RuntimeException thrown) {
            System.out.println(thrown);
        }
    }

    // The operand of each length comes through a join, a cast or an element, and may be null on one path.
    static int lengths(boolean which, Object unknown) {
        long[][] rows = null;
        char[] letters = which ? null : new char[5];
        for (int i = 0; i < 2; i++) {
            rows = rows == null ? new long[2][3] : rows.clone();
        }
        Object[] either = which ? new String[7] : rows;
        return (letters == null ? 0 : letters.length) + 10 * rows[1].length + 100 * either.length
            + 1000 * ((short[]) unknown).length;
    }

    public static void main(String[] args) throws CloneNotSupportedException {
        for (Object sample : SAMPLES) {
            StringBuilder line = new StringBuilder();
            line.append(mark(sample instanceof Object[])).append(mark(sample instanceof Object[][]));
            line.append(mark(sample instanceof int[])).append(mark(sample instanceof int[][]));
            line.append(mark(sample instanceof Shape[])).append(mark(sample instanceof Square[]));
            line.append(mark(sample instanceof Tiny[])).append(mark(sample instanceof Shape[][]));
            line.append(mark(sample instanceof Cloneable)).append(mark(sample instanceof Serializable));
            line.append(mark(sample instanceof Cloneable[]))
                .append(mark(sample instanceof Shape))
                .append(' ');
            line.append(attempt(() -> Arrays.hashCode((Square[]) sample)))
                .append(attempt(() -> Arrays.hashCode((int[]) sample)));
            line.append(
                attempt(() -> storeSquare(
                                (Square[]) sample == null ? new Tiny[1] : (Square[]) sample, new Square())));
            for (Object array : SAMPLES) {
                if (array instanceof Object[] references) {
                    line.append(' ').append(attempt(() -> references.clone()[0] = sample));
                    line.append(
                        attempt(() -> System.arraycopy(new Object[] {sample}, 0, references.clone(), 0, 1)));
                }
            }
            System.out.println(line);
        }
        int digest = 0;
        for (int from = 0; from < 12; from++) {
            for (int length = 0; length < 28; length++) {
                byte[] bytes = new byte[40];
                Integer[] boxes = new Integer[40];
                for (int i = 0; i < 40; i++) {
                    boxes[i] = (int) (bytes[i] = (byte) i);
                }
                System.arraycopy(bytes, from, bytes, 6, length);
                System.arraycopy(boxes, from, boxes, 6, length);
                digest = digest * 31 + Arrays.hashCode(bytes) + 7 * Arrays.hashCode(boxes.clone());
            }
        }
        System.out.println(digest);
        copy(new int[2], -1, new int[2], 0, 1);
        copy(new long[2], 0, new long[3], -2, 1);
        copy(new char[2], 0, new char[2], 0, -1);
        copy(new String[2], 1, new Object[9], 0, 2);
        copy(new byte[9], 1, new byte[2], Integer.MAX_VALUE, 2);
        copy(new int[1], 0, new float[1], 0, 0);
        copy(new int[1], 0, new String[1], 0, 1);
        copy("text", 0, new int[1], 0, 1);
        copy(new int[1], 0, "text", 0, 1);
        copy(new Object[] {"a", 1}, 0, new String[2], 0, 2);
        copy(new Integer[] {1}, 0, new String[2], 0, 1);
        Square original = new Tiny();
        Square clone;
        synchronized (original) {
            clone = original.clone();
        }
        System.out.println(
            clone.getClass() + " " + clone.side + clone.tail + clone.label + Thread.holdsLock(clone));
        System.out.println(lengths(true, new short[4]) + " " + lengths(false, new short[9]));
    }
}
