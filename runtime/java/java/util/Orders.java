package java.util;

import java.io.Serializable;

/** Comparison by a comparator that may be null, which stands for the natural order, and the fixed orders. */
final class Orders {
    private Orders() {
    }

    @SuppressWarnings("unchecked")
    static <T> int compare(Comparator<? super T> order, T first, T second) {
        return order == null ? ((Comparable<T>) first).compareTo(second) : order.compare(first, second);
    }

    static <T> int search(List<? extends T> list, int from, int to, T key, Comparator<? super T> order) {
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int sign = compare(order, list.get(middle), key);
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

    @SuppressWarnings("serial")
    static final class Natural implements Comparator<Object>, Serializable {
        static final Comparator<Object> ASCENDING = new Natural();
        static final Comparator<Object> DESCENDING = new Reversed<>(ASCENDING);

        @Override
        @SuppressWarnings("unchecked")
        public int compare(Object first, Object second) {
            return ((Comparable<Object>) first).compareTo(second);
        }
    }

    @SuppressWarnings("serial")
    static final class Reversed<T> implements Comparator<T>, Serializable {
        final Comparator<T> original;

        Reversed(Comparator<T> original) {
            this.original = original;
        }

        @Override
        public int compare(T first, T second) {
            return original.compare(second, first);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Reversed<?> that && original.equals(that.original);
        }

        @Override
        public int hashCode() {
            return original.hashCode() ^ Integer.MIN_VALUE;
        }
    }

    @SuppressWarnings("serial")
    static final class WithNulls<T> implements Comparator<T>, Serializable {
        private final Comparator<? super T> others;
        private final int signOfNull;

        WithNulls(Comparator<? super T> others, int signOfNull) {
            this.others = others;
            this.signOfNull = signOfNull;
        }

        @Override
        public int compare(T first, T second) {
            if (first == null) {
                return second == null ? 0 : signOfNull;
            }
            if (second == null) {
                return -signOfNull;
            }
            return others == null ? 0 : others.compare(first, second);
        }
    }
}
