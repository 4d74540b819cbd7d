package java.util.concurrent.locks;

import java.io.Serializable;

/** A synchroniser that may have one owning thread. */
public abstract class AbstractOwnableSynchronizer implements Serializable {
    private static final long serialVersionUID = 1;

    private transient Thread owner;

    protected AbstractOwnableSynchronizer() {}

    protected final void setExclusiveOwnerThread(Thread thread) {
        owner = thread;
    }

    protected final Thread getExclusiveOwnerThread() {
        return owner;
    }
}
