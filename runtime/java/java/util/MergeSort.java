package java.util;

/**
 * The stable sort of objects: binary insertion for short ranges, and merging above them. Input that is sorted
 * already takes linear time.
 */
final class MergeSort<T> {
    private static final int INSERTION_LIMIT = 32;
    private final T[] array;
    private final Comparator<? super T> order;
    private Object[] spare;

    /** A null order is the natural one. */
    MergeSort(T[] array, Comparator<? super T> order) {
        this.array = array;
        this.order = order;
    }

    void sort(int from, int to) {
        if (to - from < 2) {
            return;
        }
        if (to - from < INSERTION_LIMIT) {
            insert(from, leadingRun(from, to), to);
            return;
        }
        if (spare == null) {
            spare = new Object[(to - from + 1) / 2];
        }
        int middle = (from + to) >>> 1;
        sort(from, middle);
        sort(middle, to);
        if (precedes(array[middle], array[middle - 1])) {
            merge(from, middle, to);
        }
    }

    private boolean precedes(T first, T second) {
        return Orders.compare(order, first, second) < 0;
    }

    /** Returns the end of the ordered run at the start, having reversed it if it strictly descends. */
    private int leadingRun(int from, int to) {
        boolean descending = precedes(array[from + 1], array[from]);
        int end = from + 2;
        while (end < to && precedes(array[end], array[end - 1]) == descending) {
            end++;
        }
        for (int low = from, high = end - 1; descending && low < high; low++, high--) {
            T held = array[low];
            array[low] = array[high];
            array[high] = held;
        }
        return end;
    }

    private void insert(int from, int sortedEnd, int to) {
        for (int next = sortedEnd; next < to; next++) {
            T held = array[next];
            int low = from;
            int high = next;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (precedes(held, array[middle])) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            System.arraycopy(array, low, array, low + 1, next - low);
            array[low] = held;
        }
    }

    @SuppressWarnings("unchecked")
    private void merge(int from, int middle, int to) {
        T[] lefts = (T[]) spare;
        int leftCount = middle - from;
        System.arraycopy(array, from, lefts, 0, leftCount);
        int left = 0;
        int right = middle;
        int out = from;
        try {
            while (left < leftCount && right < to) {
                array[out++] = precedes(array[right], lefts[left]) ? array[right++] : lefts[left++];
            }
        } finally {
            // Also when a comparison throws, so that the array loses no element.
            System.arraycopy(lefts, left, array, right - (leftCount - left), leftCount - left);
        }
    }
}
