package java.lang.ref;

import java.util.ArrayList;

/** Holds the references that the program has enqueued; the latest comes out first. */
public class ReferenceQueue<T> {
    private final ArrayList<Reference<? extends T>> references = new ArrayList<>();

    public ReferenceQueue() {}

    synchronized void add(Reference<? extends T> reference) {
        reference.waiting = true;
        references.add(reference);
        notifyAll();
    }

    public synchronized Reference<? extends T> poll() {
        if (references.isEmpty()) {
            return null;
        }
        Reference<? extends T> reference = references.remove(references.size() - 1);
        reference.waiting = false;
        return reference;
    }

    public Reference<? extends T> remove() throws InterruptedException {
        return remove(0);
    }

    public synchronized Reference<? extends T> remove(long millis) throws InterruptedException {
        if (millis < 0) {
            throw new IllegalArgumentException("Negative timeout value");
        }
        long start = System.currentTimeMillis();
        for (long left = millis; references.isEmpty() && (millis == 0 || left > 0);) {
            wait(millis == 0 ? 0 : left);
            left = millis - (System.currentTimeMillis() - start);
        }
        return poll();
    }
}
