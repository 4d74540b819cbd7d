package java.util;

import java.lang.reflect.Array;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Operations on arrays, in one overload for each type of element. */
public class Arrays {
    private Arrays() {
    }

    public static void sort(int[] array) {
        PrimitiveSort.sort(array, 0, array.length);
    }

    public static void sort(int[] array, int from, int to) {
        Checks.arrayRange(array.length, from, to);
        PrimitiveSort.sort(array, from, to);
    }

    public static void parallelSort(int[] array) {
        sort(array);
    }

    public static void parallelSort(int[] array, int from, int to) {
        sort(array, from, to);
    }

    public static int binarySearch(int[] array, int key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(int[] array, int from, int to, int key) {
        Checks.arrayRange(array.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int sign = Integer.compare(array[middle], key);
            if (sign == 0) {
                return middle;
            } else if (sign < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return ~low;
    }

    public static void sort(long[] array) {
        PrimitiveSort.sort(array, 0, array.length);
    }

    public static void sort(long[] array, int from, int to) {
        Checks.arrayRange(array.length, from, to);
        PrimitiveSort.sort(array, from, to);
    }

    public static void parallelSort(long[] array) {
        sort(array);
    }

    public static void parallelSort(long[] array, int from, int to) {
        sort(array, from, to);
    }

    public static int binarySearch(long[] array, long key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(long[] array, int from, int to, long key) {
        Checks.arrayRange(array.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int sign = Long.compare(array[middle], key);
            if (sign == 0) {
                return middle;
            } else if (sign < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return ~low;
    }

    public static void sort(short[] array) {
        PrimitiveSort.sort(array, 0, array.length);
    }

    public static void sort(short[] array, int from, int to) {
        Checks.arrayRange(array.length, from, to);
        PrimitiveSort.sort(array, from, to);
    }

    public static void parallelSort(short[] array) {
        sort(array);
    }

    public static void parallelSort(short[] array, int from, int to) {
        sort(array, from, to);
    }

    public static int binarySearch(short[] array, short key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(short[] array, int from, int to, short key) {
        Checks.arrayRange(array.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int sign = Short.compare(array[middle], key);
            if (sign == 0) {
                return middle;
            } else if (sign < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return ~low;
    }

    public static void sort(char[] array) {
        PrimitiveSort.sort(array, 0, array.length);
    }

    public static void sort(char[] array, int from, int to) {
        Checks.arrayRange(array.length, from, to);
        PrimitiveSort.sort(array, from, to);
    }

    public static void parallelSort(char[] array) {
        sort(array);
    }

    public static void parallelSort(char[] array, int from, int to) {
        sort(array, from, to);
    }

    public static int binarySearch(char[] array, char key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(char[] array, int from, int to, char key) {
        Checks.arrayRange(array.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int sign = Character.compare(array[middle], key);
            if (sign == 0) {
                return middle;
            } else if (sign < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return ~low;
    }

    public static void sort(byte[] array) {
        PrimitiveSort.sort(array, 0, array.length);
    }

    public static void sort(byte[] array, int from, int to) {
        Checks.arrayRange(array.length, from, to);
        PrimitiveSort.sort(array, from, to);
    }

    public static void parallelSort(byte[] array) {
        sort(array);
    }

    public static void parallelSort(byte[] array, int from, int to) {
        sort(array, from, to);
    }

    public static int binarySearch(byte[] array, byte key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(byte[] array, int from, int to, byte key) {
        Checks.arrayRange(array.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int sign = Byte.compare(array[middle], key);
            if (sign == 0) {
                return middle;
            } else if (sign < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return ~low;
    }

    public static void sort(float[] array) {
        PrimitiveSort.sort(array, 0, array.length);
    }

    public static void sort(float[] array, int from, int to) {
        Checks.arrayRange(array.length, from, to);
        PrimitiveSort.sort(array, from, to);
    }

    public static void parallelSort(float[] array) {
        sort(array);
    }

    public static void parallelSort(float[] array, int from, int to) {
        sort(array, from, to);
    }

    public static int binarySearch(float[] array, float key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(float[] array, int from, int to, float key) {
        Checks.arrayRange(array.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int sign = Float.compare(array[middle], key);
            if (sign == 0) {
                return middle;
            } else if (sign < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return ~low;
    }

    public static void sort(double[] array) {
        PrimitiveSort.sort(array, 0, array.length);
    }

    public static void sort(double[] array, int from, int to) {
        Checks.arrayRange(array.length, from, to);
        PrimitiveSort.sort(array, from, to);
    }

    public static void parallelSort(double[] array) {
        sort(array);
    }

    public static void parallelSort(double[] array, int from, int to) {
        sort(array, from, to);
    }

    public static int binarySearch(double[] array, double key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(double[] array, int from, int to, double key) {
        Checks.arrayRange(array.length, from, to);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int sign = Double.compare(array[middle], key);
            if (sign == 0) {
                return middle;
            } else if (sign < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return ~low;
    }

    public static void sort(Object[] array) {
        sort(array, 0, array.length, null);
    }

    public static void sort(Object[] array, int from, int to) {
        sort(array, from, to, null);
    }

    public static <T> void sort(T[] array, Comparator<? super T> order) {
        sort(array, 0, array.length, order);
    }

    public static <T> void sort(T[] array, int from, int to, Comparator<? super T> order) {
        Checks.arrayRange(array.length, from, to);
        new MergeSort<T>(array, order).sort(from, to);
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] array) {
        sort(array);
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] array, int from, int to) {
        sort(array, from, to);
    }

    public static <T> void parallelSort(T[] array, Comparator<? super T> order) {
        sort(array, order);
    }

    public static <T> void parallelSort(T[] array, int from, int to, Comparator<? super T> order) {
        sort(array, from, to, order);
    }

    public static int binarySearch(Object[] array, Object key) {
        return binarySearch(array, 0, array.length, key, null);
    }

    public static int binarySearch(Object[] array, int from, int to, Object key) {
        return binarySearch(array, from, to, key, null);
    }

    public static <T> int binarySearch(T[] array, T key, Comparator<? super T> order) {
        return binarySearch(array, 0, array.length, key, order);
    }

    public static <T> int binarySearch(T[] array, int from, int to, T key, Comparator<? super T> order) {
        Checks.arrayRange(array.length, from, to);
        return Orders.search(asList(array), from, to, key, order);
    }

    public static void fill(int[] array, int value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(int[] array, int from, int to, int value) {
        Checks.arrayRange(array.length, from, to);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static boolean equals(int[] first, int[] second) {
        if (first == null || second == null || first == second) {
            return first == second;
        }
        return first.length == second.length
                && CommonPrefix.of(first, 0, second, 0, first.length) == first.length;
    }

    public static boolean equals(int[] first, int from, int to, int[] second, int secondFrom, int secondTo) {
        return mismatch(first, from, to, second, secondFrom, secondTo) < 0;
    }

    public static int mismatch(int[] first, int[] second) {
        return mismatch(first, 0, first.length, second, 0, second.length);
    }

    public static int mismatch(int[] first, int from, int to, int[] second, int secondFrom, int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common == to - from && common == secondTo - secondFrom ? -1 : common;
    }

    public static int hashCode(int[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (int element : array) {
            hash = 31 * hash + Integer.hashCode(element);
        }
        return hash;
    }

    public static String toString(int[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(long[] array, long value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(long[] array, int from, int to, long value) {
        Checks.arrayRange(array.length, from, to);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static boolean equals(long[] first, long[] second) {
        if (first == null || second == null || first == second) {
            return first == second;
        }
        return first.length == second.length
                && CommonPrefix.of(first, 0, second, 0, first.length) == first.length;
    }

    public static boolean equals(long[] first, int from, int to, long[] second, int secondFrom,
            int secondTo) {
        return mismatch(first, from, to, second, secondFrom, secondTo) < 0;
    }

    public static int mismatch(long[] first, long[] second) {
        return mismatch(first, 0, first.length, second, 0, second.length);
    }

    public static int mismatch(long[] first, int from, int to, long[] second, int secondFrom, int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common == to - from && common == secondTo - secondFrom ? -1 : common;
    }

    public static int hashCode(long[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (long element : array) {
            hash = 31 * hash + Long.hashCode(element);
        }
        return hash;
    }

    public static String toString(long[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(short[] array, short value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(short[] array, int from, int to, short value) {
        Checks.arrayRange(array.length, from, to);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static boolean equals(short[] first, short[] second) {
        if (first == null || second == null || first == second) {
            return first == second;
        }
        return first.length == second.length
                && CommonPrefix.of(first, 0, second, 0, first.length) == first.length;
    }

    public static boolean equals(short[] first, int from, int to, short[] second, int secondFrom,
            int secondTo) {
        return mismatch(first, from, to, second, secondFrom, secondTo) < 0;
    }

    public static int mismatch(short[] first, short[] second) {
        return mismatch(first, 0, first.length, second, 0, second.length);
    }

    public static int mismatch(short[] first, int from, int to, short[] second, int secondFrom,
            int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common == to - from && common == secondTo - secondFrom ? -1 : common;
    }

    public static int hashCode(short[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (short element : array) {
            hash = 31 * hash + Short.hashCode(element);
        }
        return hash;
    }

    public static String toString(short[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(char[] array, char value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(char[] array, int from, int to, char value) {
        Checks.arrayRange(array.length, from, to);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static boolean equals(char[] first, char[] second) {
        if (first == null || second == null || first == second) {
            return first == second;
        }
        return first.length == second.length
                && CommonPrefix.of(first, 0, second, 0, first.length) == first.length;
    }

    public static boolean equals(char[] first, int from, int to, char[] second, int secondFrom,
            int secondTo) {
        return mismatch(first, from, to, second, secondFrom, secondTo) < 0;
    }

    public static int mismatch(char[] first, char[] second) {
        return mismatch(first, 0, first.length, second, 0, second.length);
    }

    public static int mismatch(char[] first, int from, int to, char[] second, int secondFrom, int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common == to - from && common == secondTo - secondFrom ? -1 : common;
    }

    public static int hashCode(char[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (char element : array) {
            hash = 31 * hash + Character.hashCode(element);
        }
        return hash;
    }

    public static String toString(char[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(byte[] array, byte value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(byte[] array, int from, int to, byte value) {
        Checks.arrayRange(array.length, from, to);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static boolean equals(byte[] first, byte[] second) {
        if (first == null || second == null || first == second) {
            return first == second;
        }
        return first.length == second.length
                && CommonPrefix.of(first, 0, second, 0, first.length) == first.length;
    }

    public static boolean equals(byte[] first, int from, int to, byte[] second, int secondFrom,
            int secondTo) {
        return mismatch(first, from, to, second, secondFrom, secondTo) < 0;
    }

    public static int mismatch(byte[] first, byte[] second) {
        return mismatch(first, 0, first.length, second, 0, second.length);
    }

    public static int mismatch(byte[] first, int from, int to, byte[] second, int secondFrom, int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common == to - from && common == secondTo - secondFrom ? -1 : common;
    }

    public static int hashCode(byte[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (byte element : array) {
            hash = 31 * hash + Byte.hashCode(element);
        }
        return hash;
    }

    public static String toString(byte[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(float[] array, float value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(float[] array, int from, int to, float value) {
        Checks.arrayRange(array.length, from, to);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static boolean equals(float[] first, float[] second) {
        if (first == null || second == null || first == second) {
            return first == second;
        }
        return first.length == second.length
                && CommonPrefix.of(first, 0, second, 0, first.length) == first.length;
    }

    public static boolean equals(float[] first, int from, int to, float[] second, int secondFrom,
            int secondTo) {
        return mismatch(first, from, to, second, secondFrom, secondTo) < 0;
    }

    public static int mismatch(float[] first, float[] second) {
        return mismatch(first, 0, first.length, second, 0, second.length);
    }

    public static int mismatch(float[] first, int from, int to, float[] second, int secondFrom,
            int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common == to - from && common == secondTo - secondFrom ? -1 : common;
    }

    public static int hashCode(float[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (float element : array) {
            hash = 31 * hash + Float.hashCode(element);
        }
        return hash;
    }

    public static String toString(float[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(double[] array, double value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(double[] array, int from, int to, double value) {
        Checks.arrayRange(array.length, from, to);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static boolean equals(double[] first, double[] second) {
        if (first == null || second == null || first == second) {
            return first == second;
        }
        return first.length == second.length
                && CommonPrefix.of(first, 0, second, 0, first.length) == first.length;
    }

    public static boolean equals(double[] first, int from, int to, double[] second, int secondFrom,
            int secondTo) {
        return mismatch(first, from, to, second, secondFrom, secondTo) < 0;
    }

    public static int mismatch(double[] first, double[] second) {
        return mismatch(first, 0, first.length, second, 0, second.length);
    }

    public static int mismatch(double[] first, int from, int to, double[] second, int secondFrom,
            int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common == to - from && common == secondTo - secondFrom ? -1 : common;
    }

    public static int hashCode(double[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (double element : array) {
            hash = 31 * hash + Double.hashCode(element);
        }
        return hash;
    }

    public static String toString(double[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(boolean[] array, boolean value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(boolean[] array, int from, int to, boolean value) {
        Checks.arrayRange(array.length, from, to);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static boolean equals(boolean[] first, boolean[] second) {
        if (first == null || second == null || first == second) {
            return first == second;
        }
        return first.length == second.length
                && CommonPrefix.of(first, 0, second, 0, first.length) == first.length;
    }

    public static boolean equals(boolean[] first, int from, int to, boolean[] second, int secondFrom,
            int secondTo) {
        return mismatch(first, from, to, second, secondFrom, secondTo) < 0;
    }

    public static int mismatch(boolean[] first, boolean[] second) {
        return mismatch(first, 0, first.length, second, 0, second.length);
    }

    public static int mismatch(boolean[] first, int from, int to, boolean[] second, int secondFrom,
            int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common == to - from && common == secondTo - secondFrom ? -1 : common;
    }

    public static int hashCode(boolean[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (boolean element : array) {
            hash = 31 * hash + Boolean.hashCode(element);
        }
        return hash;
    }

    public static String toString(boolean[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static void fill(Object[] array, Object value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(Object[] array, int from, int to, Object value) {
        Checks.arrayRange(array.length, from, to);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static boolean equals(Object[] first, Object[] second) {
        if (first == null || second == null || first == second) {
            return first == second;
        }
        return first.length == second.length
                && CommonPrefix.of(first, 0, second, 0, first.length) == first.length;
    }

    public static boolean equals(Object[] first, int from, int to, Object[] second, int secondFrom,
            int secondTo) {
        return mismatch(first, from, to, second, secondFrom, secondTo) < 0;
    }

    public static int mismatch(Object[] first, Object[] second) {
        return mismatch(first, 0, first.length, second, 0, second.length);
    }

    public static int mismatch(Object[] first, int from, int to, Object[] second, int secondFrom,
            int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common == to - from && common == secondTo - secondFrom ? -1 : common;
    }

    public static int hashCode(Object[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (Object element : array) {
            hash = 31 * hash + Objects.hashCode(element);
        }
        return hash;
    }

    public static String toString(Object[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static int[] copyOf(int[] array, int length) {
        int[] copy = new int[length];
        System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
        return copy;
    }

    public static int[] copyOfRange(int[] array, int from, int to) {
        int[] copy = new int[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(array.length - from, copy.length));
        return copy;
    }

    public static int compare(int[] first, int[] second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return compare(first, 0, first.length, second, 0, second.length);
    }

    public static int compare(int[] first, int from, int to, int[] second, int secondFrom, int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common < length ? Integer.compare(first[from + common], second[secondFrom + common])
                : (to - from) - (secondTo - secondFrom);
    }

    public static long[] copyOf(long[] array, int length) {
        long[] copy = new long[length];
        System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
        return copy;
    }

    public static long[] copyOfRange(long[] array, int from, int to) {
        long[] copy = new long[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(array.length - from, copy.length));
        return copy;
    }

    public static int compare(long[] first, long[] second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return compare(first, 0, first.length, second, 0, second.length);
    }

    public static int compare(long[] first, int from, int to, long[] second, int secondFrom, int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common < length ? Long.compare(first[from + common], second[secondFrom + common])
                : (to - from) - (secondTo - secondFrom);
    }

    public static short[] copyOf(short[] array, int length) {
        short[] copy = new short[length];
        System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
        return copy;
    }

    public static short[] copyOfRange(short[] array, int from, int to) {
        short[] copy = new short[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(array.length - from, copy.length));
        return copy;
    }

    public static int compare(short[] first, short[] second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return compare(first, 0, first.length, second, 0, second.length);
    }

    public static int compare(short[] first, int from, int to, short[] second, int secondFrom, int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common < length ? Short.compare(first[from + common], second[secondFrom + common])
                : (to - from) - (secondTo - secondFrom);
    }

    public static char[] copyOf(char[] array, int length) {
        char[] copy = new char[length];
        System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
        return copy;
    }

    public static char[] copyOfRange(char[] array, int from, int to) {
        char[] copy = new char[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(array.length - from, copy.length));
        return copy;
    }

    public static int compare(char[] first, char[] second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return compare(first, 0, first.length, second, 0, second.length);
    }

    public static int compare(char[] first, int from, int to, char[] second, int secondFrom, int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common < length ? Character.compare(first[from + common], second[secondFrom + common])
                : (to - from) - (secondTo - secondFrom);
    }

    public static byte[] copyOf(byte[] array, int length) {
        byte[] copy = new byte[length];
        System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
        return copy;
    }

    public static byte[] copyOfRange(byte[] array, int from, int to) {
        byte[] copy = new byte[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(array.length - from, copy.length));
        return copy;
    }

    public static int compare(byte[] first, byte[] second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return compare(first, 0, first.length, second, 0, second.length);
    }

    public static int compare(byte[] first, int from, int to, byte[] second, int secondFrom, int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common < length ? Byte.compare(first[from + common], second[secondFrom + common])
                : (to - from) - (secondTo - secondFrom);
    }

    public static float[] copyOf(float[] array, int length) {
        float[] copy = new float[length];
        System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
        return copy;
    }

    public static float[] copyOfRange(float[] array, int from, int to) {
        float[] copy = new float[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(array.length - from, copy.length));
        return copy;
    }

    public static int compare(float[] first, float[] second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return compare(first, 0, first.length, second, 0, second.length);
    }

    public static int compare(float[] first, int from, int to, float[] second, int secondFrom, int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common < length ? Float.compare(first[from + common], second[secondFrom + common])
                : (to - from) - (secondTo - secondFrom);
    }

    public static double[] copyOf(double[] array, int length) {
        double[] copy = new double[length];
        System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
        return copy;
    }

    public static double[] copyOfRange(double[] array, int from, int to) {
        double[] copy = new double[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(array.length - from, copy.length));
        return copy;
    }

    public static int compare(double[] first, double[] second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return compare(first, 0, first.length, second, 0, second.length);
    }

    public static int compare(double[] first, int from, int to, double[] second, int secondFrom,
            int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common < length ? Double.compare(first[from + common], second[secondFrom + common])
                : (to - from) - (secondTo - secondFrom);
    }

    public static boolean[] copyOf(boolean[] array, int length) {
        boolean[] copy = new boolean[length];
        System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
        return copy;
    }

    public static boolean[] copyOfRange(boolean[] array, int from, int to) {
        boolean[] copy = new boolean[rangeLength(from, to)];
        System.arraycopy(array, from, copy, 0, Math.min(array.length - from, copy.length));
        return copy;
    }

    public static int compare(boolean[] first, boolean[] second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return compare(first, 0, first.length, second, 0, second.length);
    }

    public static int compare(boolean[] first, int from, int to, boolean[] second, int secondFrom,
            int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common < length ? Boolean.compare(first[from + common], second[secondFrom + common])
                : (to - from) - (secondTo - secondFrom);
    }

    public static int compareUnsigned(int[] first, int[] second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return compareUnsigned(first, 0, first.length, second, 0, second.length);
    }

    public static int compareUnsigned(int[] first, int from, int to, int[] second, int secondFrom,
            int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common < length ? Integer.compareUnsigned(first[from + common], second[secondFrom + common])
                : (to - from) - (secondTo - secondFrom);
    }

    public static int compareUnsigned(long[] first, long[] second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return compareUnsigned(first, 0, first.length, second, 0, second.length);
    }

    public static int compareUnsigned(long[] first, int from, int to, long[] second, int secondFrom,
            int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common < length ? Long.compareUnsigned(first[from + common], second[secondFrom + common])
                : (to - from) - (secondTo - secondFrom);
    }

    public static int compareUnsigned(short[] first, short[] second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return compareUnsigned(first, 0, first.length, second, 0, second.length);
    }

    public static int compareUnsigned(short[] first, int from, int to, short[] second, int secondFrom,
            int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common < length ? Short.compareUnsigned(first[from + common], second[secondFrom + common])
                : (to - from) - (secondTo - secondFrom);
    }

    public static int compareUnsigned(byte[] first, byte[] second) {
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return compareUnsigned(first, 0, first.length, second, 0, second.length);
    }

    public static int compareUnsigned(byte[] first, int from, int to, byte[] second, int secondFrom,
            int secondTo) {
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        int common = CommonPrefix.of(first, from, second, secondFrom, length);
        return common < length ? Byte.compareUnsigned(first[from + common], second[secondFrom + common])
                : (to - from) - (secondTo - secondFrom);
    }

    /** Checks two ranges and returns the length of the shorter. */
    private static int overlap(int length, int from, int to, int secondLength, int secondFrom, int secondTo) {
        Checks.arrayRange(length, from, to);
        Checks.arrayRange(secondLength, secondFrom, secondTo);
        return Math.min(to - from, secondTo - secondFrom);
    }

    private static int rangeLength(int from, int to) {
        if (to - from < 0) {
            throw new IllegalArgumentException(from + " > " + to);
        }
        return to - from;
    }

    @SuppressWarnings("unchecked")
    private static <T> T[] newArray(Class<?> type, int length) {
        return (T[]) (type == Object[].class ? new Object[length]
                : Array.newInstance(type.getComponentType(), length));
    }

    static <T> T[] newArrayLike(T[] model, int length) {
        return newArray(model.getClass(), length);
    }

    public static <T> T[] copyOf(T[] array, int length) {
        return copyInto(newArrayLike(array, length), array, 0);
    }

    public static <T, U> T[] copyOf(U[] array, int length, Class<? extends T[]> type) {
        return copyInto(newArray(type, length), array, 0);
    }

    public static <T> T[] copyOfRange(T[] array, int from, int to) {
        return copyInto(newArrayLike(array, rangeLength(from, to)), array, from);
    }

    public static <T, U> T[] copyOfRange(U[] array, int from, int to, Class<? extends T[]> type) {
        return copyInto(newArray(type, rangeLength(from, to)), array, from);
    }

    private static <T> T[] copyInto(T[] copy, Object[] array, int from) {
        System.arraycopy(array, from, copy, 0, Math.min(array.length - from, copy.length));
        return copy;
    }

    public static <T> boolean equals(T[] first, T[] second, Comparator<? super T> order) {
        return compare(first, second, order) == 0;
    }

    public static <T> boolean equals(T[] first, int from, int to, T[] second, int secondFrom, int secondTo,
            Comparator<? super T> order) {
        return compare(first, from, to, second, secondFrom, secondTo, order) == 0;
    }

    public static <T extends Comparable<? super T>> int compare(T[] first, T[] second) {
        return compare(first, second, Comparator.nullsFirst(Comparator.<T>naturalOrder()));
    }

    public static <T extends Comparable<? super T>> int compare(T[] first, int from, int to, T[] second,
            int secondFrom, int secondTo) {
        Comparator<T> order = Comparator.nullsFirst(Comparator.<T>naturalOrder());
        return compare(first, from, to, second, secondFrom, secondTo, order);
    }

    public static <T> int compare(T[] first, T[] second, Comparator<? super T> order) {
        Objects.requireNonNull(order);
        if (first == null || second == null) {
            return Boolean.compare(first != null, second != null);
        }
        return compare(first, 0, first.length, second, 0, second.length, order);
    }

    public static <T> int compare(T[] first, int from, int to, T[] second, int secondFrom, int secondTo,
            Comparator<? super T> order) {
        Objects.requireNonNull(order);
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        for (int i = 0; i < length; i++) {
            int sign = Objects.compare(first[from + i], second[secondFrom + i], order);
            if (sign != 0) {
                return sign;
            }
        }
        return (to - from) - (secondTo - secondFrom);
    }

    public static <T> int mismatch(T[] first, T[] second, Comparator<? super T> order) {
        return mismatch(first, 0, first.length, second, 0, second.length, order);
    }

    public static <T> int mismatch(T[] first, int from, int to, T[] second, int secondFrom, int secondTo,
            Comparator<? super T> order) {
        Objects.requireNonNull(order);
        int length = overlap(first.length, from, to, second.length, secondFrom, secondTo);
        for (int i = 0; i < length; i++) {
            if (Objects.compare(first[from + i], second[secondFrom + i], order) != 0) {
                return i;
            }
        }
        return to - from == secondTo - secondFrom ? -1 : length;
    }

    public static boolean deepEquals(Object[] first, Object[] second) {
        return Objects.deepEquals(first, second);
    }

    public static int deepHashCode(Object[] array) {
        return NestedArrays.hash(array);
    }

    public static String deepToString(Object[] array) {
        return NestedArrays.describe(array);
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T> List<T> asList(T... array) {
        return new ArrayView<>(array);
    }

    public static <T> void setAll(T[] array, IntFunction<? extends T> generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.apply(i);
        }
    }

    public static <T> void parallelSetAll(T[] array, IntFunction<? extends T> generator) {
        setAll(array, generator);
    }

    public static <T> void parallelPrefix(T[] array, BinaryOperator<T> operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static <T> void parallelPrefix(T[] array, int from, int to, BinaryOperator<T> operator) {
        Objects.requireNonNull(operator);
        Checks.arrayRange(array.length, from, to);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.apply(array[i - 1], array[i]);
        }
    }

    public static <T> Spliterator<T> spliterator(T[] array) {
        return spliterator(array, 0, array.length);
    }

    public static <T> Spliterator<T> spliterator(T[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static <T> Stream<T> stream(T[] array) {
        return stream(array, 0, array.length);
    }

    public static <T> Stream<T> stream(T[] array, int from, int to) {
        return StreamSupport.stream(spliterator(array, from, to), false);
    }

    public static void setAll(int[] array, IntUnaryOperator generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.applyAsInt(i);
        }
    }

    public static void parallelSetAll(int[] array, IntUnaryOperator generator) {
        setAll(array, generator);
    }

    public static void parallelPrefix(int[] array, IntBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(int[] array, int from, int to, IntBinaryOperator operator) {
        Objects.requireNonNull(operator);
        Checks.arrayRange(array.length, from, to);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.applyAsInt(array[i - 1], array[i]);
        }
    }

    public static Spliterator.OfInt spliterator(int[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfInt spliterator(int[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static IntStream stream(int[] array) {
        return stream(array, 0, array.length);
    }

    public static IntStream stream(int[] array, int from, int to) {
        return StreamSupport.intStream(spliterator(array, from, to), false);
    }

    public static void setAll(long[] array, IntToLongFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.applyAsLong(i);
        }
    }

    public static void parallelSetAll(long[] array, IntToLongFunction generator) {
        setAll(array, generator);
    }

    public static void parallelPrefix(long[] array, LongBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(long[] array, int from, int to, LongBinaryOperator operator) {
        Objects.requireNonNull(operator);
        Checks.arrayRange(array.length, from, to);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.applyAsLong(array[i - 1], array[i]);
        }
    }

    public static Spliterator.OfLong spliterator(long[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfLong spliterator(long[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static LongStream stream(long[] array) {
        return stream(array, 0, array.length);
    }

    public static LongStream stream(long[] array, int from, int to) {
        return StreamSupport.longStream(spliterator(array, from, to), false);
    }

    public static void setAll(double[] array, IntToDoubleFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.applyAsDouble(i);
        }
    }

    public static void parallelSetAll(double[] array, IntToDoubleFunction generator) {
        setAll(array, generator);
    }

    public static void parallelPrefix(double[] array, DoubleBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(double[] array, int from, int to, DoubleBinaryOperator operator) {
        Objects.requireNonNull(operator);
        Checks.arrayRange(array.length, from, to);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.applyAsDouble(array[i - 1], array[i]);
        }
    }

    public static Spliterator.OfDouble spliterator(double[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static DoubleStream stream(double[] array) {
        return stream(array, 0, array.length);
    }

    public static DoubleStream stream(double[] array, int from, int to) {
        return StreamSupport.doubleStream(spliterator(array, from, to), false);
    }
}
