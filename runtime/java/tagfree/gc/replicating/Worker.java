package tagfree.gc.replicating;

import tagfree.gc.Processor;

/** What this collector keeps for a core. */
final class Worker {
    final Copier copier;
    final WriteLog log;

    /** The objects from the top of the window up to here have been made since the core last collected. */
    int newObjectsEnd;

    Worker(Copier copier, int core) {
        this.copier = copier;
        log = new WriteLog(copier, core);
    }

    /** Deals with the program's stores and new objects. Only the conservative phase allocates those twice. */
    void catchUp(Processor self, boolean isConservative) {
        log.replay(isConservative);
        if (isConservative) {
            for (int object = self.top(); object != newObjectsEnd; object += Forwarding.sizeOf(object)) {
                copier.forward(object);
            }
        }
        newObjectsEnd = self.top();
    }
}
