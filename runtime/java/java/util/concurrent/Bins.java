package java.util.concurrent;

import java.util.Arrays;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import tagfree.vm.Monitor;

/**
 * The table of a {@link ConcurrentHashMap}. Reading takes no lock. Writing takes this object's, but a
 * mapping function runs without it: its key is claimed instead, and other writers of that key wait.
 *
 * <p>When the table grows, and where a node goes in its bin, are chosen to give the iteration order that
 * programs see on OpenJDK.
 */
final class Bins<K, V> {
    static final class Node<K, V> {
        final int hash;
        final K key;
        volatile V value;
        volatile Node<K, V> next;

        /** In a bin that grew long, new nodes go in front. */
        boolean crowded;

        Node(int hash, K key, V value, Node<K, V> next) {
            this.hash = hash;
            this.key = key;
            this.value = value;
            this.next = next;
        }
    }

    /** Conditions on the old value for {@link #update}, besides a value that it must equal. */
    static final Object ANY = new Object(), ABSENT = new Object(), PRESENT = new Object();

    private static final int LARGEST = 1 << 26;
    private static final int CROWDED = 8;
    private static final int ROOMY = 6;
    private static final int SMALLEST_CROWDED_TABLE = 64;

    /** Null until the first node comes. Growing leaves the old table's chains intact for its readers. */
    volatile Node<K, V>[] table;
    volatile int size;
    private int initialLength;
    private Node<K, Thread> claims;
    private int waitingWriters;

    /** A length of 0 leaves the choice open. */
    Bins(int initialLength) {
        this.initialLength = initialLength;
    }

    static int lengthFor(long least) {
        return least >= LARGEST ? LARGEST : least <= 1 ? 1 : Integer.highestOneBit((int) least - 1) << 1;
    }

    private static int hash(Object key) {
        int code = key.hashCode();
        return code ^ code >>> 16;
    }

    private static <K, V> Node<K, V> search(Node<K, V> node, int hash, Object key) {
        while (node != null && !(node.hash == hash && (node.key == key || key.equals(node.key)))) {
            node = node.next;
        }
        return node;
    }

    private Node<K, V> find(int hash, Object key) {
        Node<K, V>[] bins = table;
        return bins == null ? null : search(bins[hash & bins.length - 1], hash, key);
    }

    V get(Object key) {
        Node<K, V> node = find(hash(key), key);
        return node == null ? null : node.value;
    }

    /**
     * Maps the key to the value, or removes it if that is null, provided that the condition holds. Gives the
     * old value, or null if the condition is a value that it does not equal.
     */
    V update(K key, V value, Object condition) {
        int hash = hash(key);
        synchronized (this) {
            awaitUnclaimed(hash, key);
            Node<K, V> node = find(hash, key);
            V old = node == null ? null : node.value;
            if (condition == ABSENT ? old != null : condition == PRESENT && old == null) {
                return old;
            }
            if (condition != ANY && condition != ABSENT && condition != PRESENT && !condition.equals(old)) {
                return null;
            }
            store(node, hash, key, value);
            return old;
        }
    }

    /** Calls the function once, with the old value or null, and stores its result. */
    V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        int hash = hash(key);
        Node<K, Thread> claim = new Node<>(hash, key, Thread.currentThread(), null);
        V value;
        synchronized (this) {
            awaitUnclaimed(hash, key);
            Node<K, V> node = find(hash, key);
            value = node == null ? null : node.value;
            claim.next = claims;
            claims = claim;
        }
        try {
            value = function.apply(key, value);
            synchronized (this) {
                store(find(hash, key), hash, key, value);
            }
            return value;
        } finally {
            release(claim);
        }
    }

    private synchronized void release(Node<K, Thread> claim) {
        claims = without(claims, claim);
        if (waitingWriters > 0) {
            notifyAll();
        }
    }

    private void awaitUnclaimed(int hash, K key) {
        for (Node<K, Thread> claim; (claim = search(claims, hash, key)) != null;) {
            if (claim.value == Thread.currentThread()) {
                throw new IllegalStateException("Recursive update");
            }
            waitingWriters++;
            Monitor.waitUninterruptibly(this);
            waitingWriters--;
        }
    }

    private static <K, V> Node<K, V> without(Node<K, V> first, Node<K, V> node) {
        if (first == node) {
            return node.next;
        }
        Node<K, V> before = first;
        while (before.next != node) {
            before = before.next;
        }
        before.next = node.next;
        return first;
    }

    private void store(Node<K, V> node, int hash, K key, V value) {
        if (node != null && value != null) {
            node.value = value;
        } else if (node != null) {
            int index = hash & table.length - 1;
            table[index] = without(table[index], node);
            size--;
        } else if (value != null) {
            add(new Node<>(hash, key, value, null));
        }
    }

    private void add(Node<K, V> node) {
        if (table == null) {
            table = newTable(initialLength == 0 ? 16 : initialLength);
        }
        int index = node.hash & table.length - 1;
        Node<K, V> last = table[index];
        if (last == null || last.crowded) {
            node.next = last;
            node.crowded = last != null;
            table[index] = node;
        } else {
            int earlier = 1;
            for (; last.next != null; last = last.next) {
                earlier++;
            }
            last.next = node;
            if (earlier >= CROWDED && table.length < SMALLEST_CROWDED_TABLE) {
                reserve(table.length * 2);
            } else if (earlier >= CROWDED) {
                setCrowded(table[index], true);
            }
        }
        size++;
        growPast(size);
    }

    private static void setCrowded(Node<?, ?> node, boolean crowded) {
        for (; node != null; node = node.next) {
            node.crowded = crowded;
        }
    }

    /** Makes generous room for a number of mappings. */
    synchronized void reserve(int count) {
        int wanted = lengthFor(count + count / 2 + 1L);
        if (table == null) {
            table = newTable(Math.max(initialLength, wanted));
        }
        growPast(wanted - 1);
    }

    private void growPast(int count) {
        while (count >= table.length - table.length / 4 && table.length < LARGEST) {
            Node<K, V>[] larger = newTable(table.length * 2);
            for (Node<K, V> first : table) {
                if (first != null && first.crowded) {
                    splitInOrder(first, larger);
                } else if (first != null) {
                    split(first, larger);
                }
            }
            table = larger;
        }
    }

    /** The longest tail that stays together is shared, and copies of the others go in front one by one. */
    private static <K, V> void split(Node<K, V> first, Node<K, V>[] larger) {
        int mask = larger.length - 1;
        Node<K, V> tail = first;
        for (Node<K, V> node = first.next; node != null; node = node.next) {
            if ((node.hash & mask) != (tail.hash & mask)) {
                tail = node;
            }
        }
        larger[tail.hash & mask] = tail;
        for (Node<K, V> node = first; node != tail; node = node.next) {
            larger[node.hash & mask] = new Node<>(node.hash, node.key, node.value, larger[node.hash & mask]);
        }
    }

    private static <K, V> void splitInOrder(Node<K, V> first, Node<K, V>[] larger) {
        int half = larger.length / 2;
        for (int index = first.hash & half - 1; index < larger.length; index += half) {
            Node<K, V> before = new Node<>(0, null, null, null);
            Node<K, V> last = before;
            int count = 0;
            for (Node<K, V> node = first; node != null; node = node.next) {
                if ((node.hash & larger.length - 1) == index) {
                    last.next = new Node<>(node.hash, node.key, node.value, null);
                    last = last.next;
                    count++;
                }
            }
            larger[index] = before.next;
            setCrowded(before.next, count > ROOMY);
        }
    }

    @SuppressWarnings("unchecked")
    private static <K, V> Node<K, V>[] newTable(int length) {
        return (Node<K, V>[]) new Node<?, ?>[length];
    }

    synchronized void clear() {
        if (table != null) {
            Arrays.fill(table, null);
        }
        size = 0;
    }

    /** Walks the table as it was at the start, and shows each node as a key, a value or an entry. */
    final class Cursor<T> implements Iterator<T>, Enumeration<T> {
        private final BiFunction<K, V, T> show;
        private final Node<K, V>[] bins = table;
        private int index;
        private Node<K, V> coming = after(null);
        private K given;

        Cursor(BiFunction<K, V, T> show) {
            this.show = show;
        }

        private Node<K, V> after(Node<K, V> node) {
            node = node == null ? null : node.next;
            while (true) {
                while (node == null && bins != null && index < bins.length) {
                    node = bins[index++];
                }
                // After the table has grown, the node may be a stale copy.
                if (node == null || bins == table || find(node.hash, node.key) != null) {
                    return node;
                }
                node = node.next;
            }
        }

        @Override
        public boolean hasNext() {
            return coming != null;
        }

        @Override
        public T next() {
            Node<K, V> node = coming;
            if (node == null) {
                throw new NoSuchElementException();
            }
            coming = after(node);
            given = node.key;
            Node<K, V> current = bins == table ? node : find(node.hash, node.key);
            return show.apply(node.key, (current != null ? current : node).value);
        }

        @Override
        public void remove() {
            if (given == null) {
                throw new IllegalStateException();
            }
            update(given, null, ANY);
            given = null;
        }

        @Override
        public boolean hasMoreElements() {
            return hasNext();
        }

        @Override
        public T nextElement() {
            return next();
        }
    }
}
