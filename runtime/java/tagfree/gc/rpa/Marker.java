package tagfree.gc.rpa;

import tagfree.abi.Phase;
import tagfree.abi.TopWords;
import tagfree.gc.Header;
import tagfree.gc.Memory;
import tagfree.gc.Report;
import tagfree.gc.Statics;
import tagfree.vm.Inline;
import tagfree.vm.Machine;

/** Finds the live objects: mostly on the collector's core while the program runs, and the rest in a pause. */
final class Marker {
    /** The first size of reference set that is too large to mark in a pause. */
    private static final int FIRST_THRESHOLD = 20;

    /** An object with any of these marks counts as live. A young collection takes old objects on trust. */
    int reached;

    private final AddressStack roots = new AddressStack(Layout.ROOTS);
    private final AddressStack unscanned = new AddressStack(Layout.MARK_STACK);
    private final SharedSet remembered;
    private final SharedSet references;

    Marker(BarrierPool barriers) {
        remembered = barriers.remembered;
        references = barriers.references;
    }

    boolean isWhole() {
        return reached == Marks.LIVE;
    }

    /** Steps 2 and 13. The program is stopped. */
    void gatherRoots() {
        int ownFields = Machine.rawLw(TopWords.STATICS);
        for (int object = Statics.FIRST, last = Statics.end(); object < last; object = Statics.next(object)) {
            int slot = object + Header.BYTES;
            int end = object == ownFields ? slot : slot + Statics.pointerBytes(object);
            for (; slot != end; slot += Memory.WORD) {
                int root = Machine.rawLw(slot);
                if (root >= Memory.HEAP_BASE) {
                    roots.push(root);
                }
            }
        }
    }

    /** Steps 5 to 9. */
    void markConcurrently() {
        Report.enter(Phase.ROOTS);
        Report.leave(Phase.ROOTS, markRoots());
        if (!isWhole()) {
            Report.enter(Phase.REMEMBERED_SET);
            Report.leave(Phase.REMEMBERED_SET, markRemembered());
        }
        // One entry can lead to any amount of work, and those of the first round often do, so it is never
        // skipped.
        int threshold = 1;
        while (references.size() >= threshold) {
            Report.enter(Phase.REFERENCE_SET);
            Report.leave(Phase.REFERENCE_SET, markReferences());
            threshold = Math.max(2 * threshold, FIRST_THRESHOLD);
        }
    }

    /** Steps 13 to 15. The program is stopped, and the queues are empty. */
    void markFinally() {
        gatherRoots();
        Report.enter(Phase.FINAL_SET);
        Report.leave(Phase.FINAL_SET, markReferences());
        markRoots();
    }

    /** This and the next two give the size of their set. */
    private int markRoots() {
        int size = roots.size();
        while (!roots.isEmpty()) {
            mark(roots.pop());
        }
        drain();
        return size;
    }

    private int markReferences() {
        AddressStack snapshot = references.snapshot();
        int size = snapshot.size();
        while (!snapshot.isEmpty()) {
            unscanned.push(snapshot.pop());
            drain();
        }
        return size;
    }

    /** An object stays in the set only if it still points to a young one. */
    private int markRemembered() {
        AddressStack snapshot = remembered.snapshot();
        int size = snapshot.size();
        while (!snapshot.isEmpty()) {
            int object = snapshot.pop();
            // Figure 9: cleared before the scan, so that the barrier sees to a store that the scan has
            // passed.
            Marks.clear(object, Marks.REMEMBERED);
            boolean pointsToYoung = scanOld(object);
            if (pointsToYoung && Marks.claim(object, Marks.REMEMBERED, Marks.REMEMBERED)) {
                remembered.add(object);
            }
            drain();
        }
        return size;
    }

    private boolean scanOld(int object) {
        boolean pointsToYoung = false;
        int slot = object + Header.BYTES;
        for (int end = slot + Header.pointerBytes(object); slot != end; slot += Memory.WORD) {
            int target = Machine.rawLw(slot);
            if (target >= Memory.HEAP_BASE && (Marks.of(target) & Marks.OLD) == 0) {
                pointsToYoung = true;
                mark(target);
            }
        }
        return pointsToYoung;
    }

    @Inline
    private void mark(int object) {
        if (Marks.claim(object, Marks.LIVE, reached)) {
            unscanned.push(object);
        }
    }

    private void drain() {
        while (!unscanned.isEmpty()) {
            int object = unscanned.pop();
            int slot = object + Header.BYTES;
            for (int end = slot + Header.pointerBytes(object); slot != end; slot += Memory.WORD) {
                int target = Machine.rawLw(slot);
                if (target >= Memory.HEAP_BASE) {
                    mark(target);
                }
            }
        }
    }
}
