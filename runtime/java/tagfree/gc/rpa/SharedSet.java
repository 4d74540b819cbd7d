package tagfree.gc.rpa;

import tagfree.gc.SpinLock;
import tagfree.vm.OutOfLine;

/**
 * The remembered set or the reference set. The barriers go on adding to it while the collector works through
 * a snapshot. A mark keeps an object from being added twice.
 */
final class SharedSet {
    private final SpinLock lock = new SpinLock();
    private volatile AddressStack current;
    private AddressStack spare;

    SharedSet(int address) {
        current = new AddressStack(address);
        spare = new AddressStack(address + Layout.SET_BYTES);
    }

    int size() {
        return current.size();
    }

    @OutOfLine
    void add(int object) {
        lock.lock();
        current.push(object);
        lock.unlock();
    }

    /** Takes all that the set holds. The caller must empty the snapshot before it takes another. */
    AddressStack snapshot() {
        lock.lock();
        AddressStack taken = current;
        current = spare;
        spare = taken;
        lock.unlock();
        return taken;
    }
}
