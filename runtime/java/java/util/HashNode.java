package java.util;

/** An entry in a chain of a hash table. */
class HashNode<K, V> extends MapEntry<K, V> {
    final int hash;
    HashNode<K, V> next;

    HashNode(int hash, K key, V value) {
        super(key, value);
        this.hash = hash;
    }

    final boolean matches(int wantedHash, Object wanted) {
        return hash == wantedHash && (key == wanted || wanted != null && wanted.equals(key));
    }

    @SuppressWarnings("unchecked")
    static <K, V> HashNode<K, V>[] newTable(int length) {
        return (HashNode<K, V>[]) new HashNode<?, ?>[length];
    }

    /** Returns the first node in a chain at or after the given one, or null. */
    static <K, V> HashNode<K, V> firstFrom(HashNode<K, V>[] table, int chain) {
        for (int i = chain; i < table.length; i++) {
            if (table[i] != null) {
                return table[i];
            }
        }
        return null;
    }

    /** Takes this node out of a table whose length is a power of two. It keeps its link, for iterators. */
    final void unlinkFrom(HashNode<K, V>[] table) {
        int chain = hash & (table.length - 1);
        HashNode<K, V> before = table[chain];
        if (before == this) {
            table[chain] = next;
            return;
        }
        while (before.next != this) {
            before = before.next;
        }
        before.next = next;
    }
}
