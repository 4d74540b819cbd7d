package java.lang;

import tagfree.vm.Copying;
import tagfree.vm.Monitor;
import tagfree.vm.Types;

/** The root of all classes. */
public class Object {
    public Object() {}

    public final Class<?> getClass() {
        return Types.classOfObject(this);
    }

    public int hashCode() {
        return Monitor.identityHash(this);
    }

    public boolean equals(Object other) {
        return this == other;
    }

    protected Object clone() throws CloneNotSupportedException {
        if (!(this instanceof Cloneable)) {
            throw new CloneNotSupportedException(getClass().getName());
        }
        return Copying.copy(this);
    }

    public String toString() {
        return getClass().getName() + "@" + Integer.toHexString(hashCode());
    }

    public final void notify() {
        Monitor.signal(this, false);
    }

    public final void notifyAll() {
        Monitor.signal(this, true);
    }

    public final void wait() throws InterruptedException {
        Monitor.await(this, 0);
    }

    public final void wait(long milliseconds) throws InterruptedException {
        if (milliseconds < 0) {
            throw new IllegalArgumentException("timeout value is negative");
        }
        Monitor.await(this, milliseconds);
    }

    public final void wait(long milliseconds, int nanoseconds) throws InterruptedException {
        if (milliseconds < 0) {
            throw new IllegalArgumentException("timeoutMillis value is negative");
        }
        if (nanoseconds < 0 || nanoseconds > 999_999) {
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        }
        boolean roundsUp = nanoseconds > 0 && milliseconds < Long.MAX_VALUE;
        Monitor.await(this, roundsUp ? milliseconds + 1 : milliseconds);
    }

    /** Never called by the machine. */
    @Deprecated(since = "9")
    protected void finalize() throws Throwable {}
}
