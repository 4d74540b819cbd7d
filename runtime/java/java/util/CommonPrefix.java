package java.util;

/** How many leading elements two ranges of arrays share. Equality, order and mismatch all follow from it. */
final class CommonPrefix {
    private CommonPrefix() {}

    static int of(int[] first, int from, int[] second, int secondFrom, int length) {
        int i = 0;
        while (i < length && first[from + i] == second[secondFrom + i]) {
            i++;
        }
        return i;
    }

    static int of(long[] first, int from, long[] second, int secondFrom, int length) {
        int i = 0;
        while (i < length && first[from + i] == second[secondFrom + i]) {
            i++;
        }
        return i;
    }

    static int of(short[] first, int from, short[] second, int secondFrom, int length) {
        int i = 0;
        while (i < length && first[from + i] == second[secondFrom + i]) {
            i++;
        }
        return i;
    }

    static int of(char[] first, int from, char[] second, int secondFrom, int length) {
        int i = 0;
        while (i < length && first[from + i] == second[secondFrom + i]) {
            i++;
        }
        return i;
    }

    static int of(byte[] first, int from, byte[] second, int secondFrom, int length) {
        int i = 0;
        while (i < length && first[from + i] == second[secondFrom + i]) {
            i++;
        }
        return i;
    }

    static int of(float[] first, int from, float[] second, int secondFrom, int length) {
        int i = 0;
        while (i < length && Float.compare(first[from + i], second[secondFrom + i]) == 0) {
            i++;
        }
        return i;
    }

    static int of(double[] first, int from, double[] second, int secondFrom, int length) {
        int i = 0;
        while (i < length && Double.compare(first[from + i], second[secondFrom + i]) == 0) {
            i++;
        }
        return i;
    }

    static int of(boolean[] first, int from, boolean[] second, int secondFrom, int length) {
        int i = 0;
        while (i < length && first[from + i] == second[secondFrom + i]) {
            i++;
        }
        return i;
    }

    static int of(Object[] first, int from, Object[] second, int secondFrom, int length) {
        int i = 0;
        while (i < length && Objects.equals(first[from + i], second[secondFrom + i])) {
            i++;
        }
        return i;
    }
}
