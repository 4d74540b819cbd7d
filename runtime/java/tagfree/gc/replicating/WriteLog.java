package tagfree.gc.replicating;

import tagfree.abi.Control;
import tagfree.abi.LogEntry;
import tagfree.gc.Header;
import tagfree.gc.Memory;
import tagfree.vm.Machine;

/**
 * One core's record of the program's stores to the heap while a collection is on. The compiler's barrier
 * appends to it, and calls the collector when it is full. The entries end at a word that holds where the next
 * one goes.
 *
 * <p>The barrier comes before its store, which may then fault. So an entry may name any place at all.
 */
final class WriteLog {
    private static final int ENTRIES = 256;

    /** A long {@code alloc} pays for its object in steps of this size. */
    private static final int PACE = 4096;

    private final Copier copier;
    private final int first;
    private final int cursor;

    WriteLog(Copier copier, int core) {
        this.copier = copier;
        first = Layout.LOGS + core * Layout.LOG_STRIDE;
        cursor = first + ENTRIES * LogEntry.BYTES;
        Machine.rawSw(first, cursor);
    }

    /** Must run on the log's own core. */
    void keep(boolean isOn) {
        int pace = isOn ? PACE : 0;
        Machine.rawSw(isOn ? cursor : 0, Layout.CURRENT_LOG);
        Machine.setControl(Control.ALLOC_PACE, pace);
    }

    /** Makes each store again in the replica graph. If {@code keepsSnapshot}, what it overwrote is greyed. */
    void replay(boolean keepsSnapshot) {
        for (int entry = first, end = Machine.rawLw(cursor); entry != end; entry += LogEntry.BYTES) {
            int object = Machine.rawLw(entry + LogEntry.OBJECT);
            if (!copier.isPrimary(object)) {
                continue;
            }
            int replica = Forwarding.replicaOf(object);
            int place = Machine.rawLw(entry + LogEntry.LOCATION);
            int width = Machine.rawLw(entry + LogEntry.WIDTH);
            if (width != 0) {
                if (replica != 0) {
                    replayData(object, replica, place, width);
                }
            } else if (isWithin(place - object - Header.BYTES, Memory.WORD, Machine.rawLw(object))) {
                if (keepsSnapshot) {
                    copier.forward(Machine.rawLw(entry + LogEntry.OLD_VALUE));
                }
                if (replica != 0) {
                    copier.updatePointer(object, replica, place - object);
                }
            }
        }
        Machine.rawSw(first, cursor);
    }

    private void replayData(int object, int replica, int place, int width) {
        if (isWithin(place, width, Machine.rawLw(object + Memory.WORD))) {
            int start = Header.BYTES + Machine.rawLw(object) + place;
            copier.updateData(object, replica, start & -Memory.WORD, start + width);
        }
    }

    private static boolean isWithin(int offset, int width, int areaBytes) {
        return (offset | width | areaBytes) >= 0 && offset <= areaBytes - width;
    }
}
