package tagfree.vm;

/** A thread's place in a circular list, or the head of one. Moving it allocates nothing. */
final class Link {
    /** Null in a head. */
    final Task task;
    Link previous = this;
    Link next = this;

    Link(Task task) {
        this.task = task;
    }

    /** Of a head, tells whether the list is empty. */
    boolean isAlone() {
        return next == this;
    }

    /** Putting a link before the head puts it last. */
    void putBefore(Link other) {
        previous = other.previous;
        next = other;
        previous.next = this;
        other.previous = this;
    }

    /** Takes this out of the list that it is in, if any. */
    void remove() {
        previous.next = next;
        next.previous = previous;
        previous = this;
        next = this;
    }
}
