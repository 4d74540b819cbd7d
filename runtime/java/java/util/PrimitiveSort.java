package java.util;

/**
 * Sorts arrays of primitives: quicksort, which falls back on heapsort where its pivots keep failing.
 *
 * <p>Only ints and longs are sorted directly. The other types are turned into keys of the same order and
 * back.
 */
final class PrimitiveSort {
    private static final int INSERTION_LIMIT = 24;

    private PrimitiveSort() {
    }

    static void sort(byte[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = array[from + i];
        }
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) {
            array[from + i] = (byte) keys[i];
        }
    }

    static void sort(short[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = array[from + i];
        }
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) {
            array[from + i] = (short) keys[i];
        }
    }

    static void sort(char[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = array[from + i];
        }
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) {
            array[from + i] = (char) keys[i];
        }
    }

    static void sort(float[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = flipNegative(Float.floatToIntBits(array[from + i]));
        }
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) {
            array[from + i] = Float.intBitsToFloat(flipNegative(keys[i]));
        }
    }

    static void sort(double[] array, int from, int to) {
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = flipNegative(Double.doubleToLongBits(array[from + i]));
        }
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) {
            array[from + i] = Double.longBitsToDouble(flipNegative(keys[i]));
        }
    }

    /** Twice the depth that perfect pivots would need. */
    private static int depthLimit(int length) {
        return 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(length));
    }

    /** Turns sign and magnitude into an integer of the same order, and back. */
    private static int flipNegative(int bits) {
        return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
    }

    static void sort(int[] array, int from, int to) {
        quicksort(array, from, to - 1, depthLimit(to - from));
    }

    private static void quicksort(int[] array, int low, int high, int depth) {
        while (high - low >= INSERTION_LIMIT) {
            if (depth-- == 0) {
                heapsort(array, low, high - low + 1);
                return;
            }
            int quarter = (high - low) >>> 2;
            int pivot = median(array[low + quarter], array[low + 2 * quarter], array[high - quarter]);
            int up = low;
            int down = high;
            while (up <= down) {
                while (array[up] < pivot) {
                    up++;
                }
                while (array[down] > pivot) {
                    down--;
                }
                if (up <= down) {
                    int held = array[up];
                    array[up++] = array[down];
                    array[down--] = held;
                }
            }
            quicksort(array, low, down, depth);
            low = up;
        }
        for (int i = low + 1; i <= high; i++) {
            int held = array[i];
            int hole = i;
            while (hole > low && array[hole - 1] > held) {
                array[hole] = array[hole - 1];
                hole--;
            }
            array[hole] = held;
        }
    }

    private static int median(int a, int b, int c) {
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }

    private static void heapsort(int[] array, int base, int length) {
        for (int i = length / 2 - 1; i >= 0; i--) {
            sink(array, base, length, i, array[base + i]);
        }
        for (int last = length - 1; last > 0; last--) {
            int held = array[base + last];
            array[base + last] = array[base];
            sink(array, base, last, 0, held);
        }
    }

    private static void sink(int[] array, int base, int length, int hole, int held) {
        while (hole < length / 2) {
            int child = 2 * hole + 1;
            if (child + 1 < length && array[base + child + 1] > array[base + child]) {
                child++;
            }
            if (array[base + child] <= held) {
                break;
            }
            array[base + hole] = array[base + child];
            hole = child;
        }
        array[base + hole] = held;
    }

    /** Turns sign and magnitude into an integer of the same order, and back. */
    private static long flipNegative(long bits) {
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }

    static void sort(long[] array, int from, int to) {
        quicksort(array, from, to - 1, depthLimit(to - from));
    }

    private static void quicksort(long[] array, int low, int high, int depth) {
        while (high - low >= INSERTION_LIMIT) {
            if (depth-- == 0) {
                heapsort(array, low, high - low + 1);
                return;
            }
            int quarter = (high - low) >>> 2;
            long pivot = median(array[low + quarter], array[low + 2 * quarter], array[high - quarter]);
            int up = low;
            int down = high;
            while (up <= down) {
                while (array[up] < pivot) {
                    up++;
                }
                while (array[down] > pivot) {
                    down--;
                }
                if (up <= down) {
                    long held = array[up];
                    array[up++] = array[down];
                    array[down--] = held;
                }
            }
            quicksort(array, low, down, depth);
            low = up;
        }
        for (int i = low + 1; i <= high; i++) {
            long held = array[i];
            int hole = i;
            while (hole > low && array[hole - 1] > held) {
                array[hole] = array[hole - 1];
                hole--;
            }
            array[hole] = held;
        }
    }

    private static long median(long a, long b, long c) {
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }

    private static void heapsort(long[] array, int base, int length) {
        for (int i = length / 2 - 1; i >= 0; i--) {
            sink(array, base, length, i, array[base + i]);
        }
        for (int last = length - 1; last > 0; last--) {
            long held = array[base + last];
            array[base + last] = array[base];
            sink(array, base, last, 0, held);
        }
    }

    private static void sink(long[] array, int base, int length, int hole, long held) {
        while (hole < length / 2) {
            int child = 2 * hole + 1;
            if (child + 1 < length && array[base + child + 1] > array[base + child]) {
                child++;
            }
            if (array[base + child] <= held) {
                break;
            }
            array[base + hole] = array[base + child];
            hole = child;
        }
        array[base + hole] = held;
    }
}
