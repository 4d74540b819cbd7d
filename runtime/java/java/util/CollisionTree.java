package java.util;

/**
 * A search tree beside one overlong chain of a {@link HashMap}, which keeps look-ups logarithmic.
 *
 * <p>The chain still decides the order of iteration, and the tree rearranges it so that the order is
 * OpenJDK's: a new entry follows its parent in the tree, and the root moves to the front.
 */
final class CollisionTree<K, V> extends RedBlackTree<CollisionTree.Branch<K, V>> {
    private Branch<K, V> first;

    /** A node of the tree. Its neighbours in the chain let an entry be unlinked without a scan. */
    static final class Branch<K, V> extends RedBlackTree.Node<Branch<K, V>> {
        final HashNode<K, V> entry;
        Branch<K, V> before;
        Branch<K, V> after;

        Branch(HashNode<K, V> entry) {
            this.entry = entry;
        }
    }

    CollisionTree(HashNode<K, V> chain) {
        Branch<K, V> last = null;
        for (HashNode<K, V> entry = chain; entry != null; entry = entry.next) {
            Branch<K, V> branch = new Branch<>(entry);
            join(last, branch);
            last = branch;
            Branch<K, V> parent = parentFor(entry);
            attach(branch, parent, parent != null && goesRight(entry, parent.entry));
        }
        moveRootToFront();
    }

    HashNode<K, V> chain() {
        return first == null ? null : first.entry;
    }

    HashNode<K, V> find(int hash, Object key) {
        Branch<K, V> branch = search(root, hash, key, null);
        return branch == null ? null : branch.entry;
    }

    /** Looks for the given entry, or if that is null, for an equal key. */
    private Branch<K, V> search(Branch<K, V> branch, int hash, Object key, HashNode<K, V> entry) {
        while (branch != null && branch.entry != entry
                && (entry != null || !branch.entry.matches(hash, key))) {
            int sign = compare(hash, key, branch.entry);
            if (sign == 0) {
                Branch<K, V> found = search(branch.right, hash, key, entry);
                if (found != null) {
                    return found;
                }
            }
            branch = branch.child(sign > 0);
        }
        return branch;
    }

    void add(HashNode<K, V> entry) {
        Branch<K, V> branch = new Branch<>(entry);
        Branch<K, V> parent = parentFor(entry);
        join(branch, parent.after);
        join(parent, branch);
        attach(branch, parent, goesRight(entry, parent.entry));
        moveRootToFront();
    }

    /**
     * Removes an entry, and tells whether the tree is still worth keeping. Under an iterator, the other
     * entries must stay in their order.
     */
    boolean remove(HashNode<K, V> entry, boolean keepOrder) {
        Branch<K, V> branch = search(root, entry.hash, entry.key, entry);
        if (branch == null) {
            // The key has changed since it was put, so the search went astray.
            branch = first;
            while (branch.entry != entry) {
                branch = branch.after;
            }
        }
        join(branch.before, branch.after);
        if (first == null
                || !keepOrder && (root.right == null || root.left == null || root.left.left == null)) {
            return false;
        }
        detach(branch);
        if (!keepOrder) {
            moveRootToFront();
        }
        return true;
    }

    private Branch<K, V> parentFor(HashNode<K, V> entry) {
        Branch<K, V> parent = null;
        for (Branch<K, V> branch = root; branch != null;
                branch = branch.child(goesRight(entry, branch.entry))) {
            parent = branch;
        }
        return parent;
    }

    /** Returns zero where neither hash codes nor the keys' natural order tell them apart. */
    @SuppressWarnings("unchecked")
    private static int compare(int hash, Object key, HashNode<?, ?> other) {
        if (hash != other.hash) {
            return hash < other.hash ? -1 : 1;
        }
        if (!(key instanceof Comparable) || other.key == null || key.getClass() != other.key.getClass()) {
            return 0;
        }
        try {
            return ((Comparable<Object>) key).compareTo(other.key);
        } catch (ClassCastException comparableToAnotherType) {
            return 0;
        }
    }

    private static boolean goesRight(HashNode<?, ?> entry, HashNode<?, ?> other) {
        int sign = compare(entry.hash, entry.key, other);
        if (sign == 0 && entry.key != null && other.key != null) {
            sign = entry.key.getClass().getName().compareTo(other.key.getClass().getName());
        }
        return sign != 0 ? sign > 0 : System.identityHashCode(entry.key) > System.identityHashCode(other.key);
    }

    private void moveRootToFront() {
        if (root != first) {
            join(root.before, root.after);
            join(root, first);
            join(null, root);
        }
    }

    private void join(Branch<K, V> before, Branch<K, V> after) {
        if (before == null) {
            first = after;
        } else {
            before.after = after;
            before.entry.next = after == null ? null : after.entry;
        }
        if (after != null) {
            after.before = before;
        }
    }
}
