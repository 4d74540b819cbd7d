package java.util.concurrent.locks;

import java.util.ArrayList;
import java.util.Collection;

/** Threads waiting in order of arrival. Its own monitor guards it, and is never held while one waits. */
final class Line {
    /** One thread's place. It is in at most one line at a time. */
    static final class Place {
        final Thread thread = Thread.currentThread();
        final boolean shared;
        volatile Line line;
        private Place previous;
        private Place next;

        Place(boolean shared) {
            this.shared = shared;
        }
    }

    volatile Place first;
    private Place last;

    synchronized void add(Place place) {
        place.previous = last;
        place.next = null;
        if (last == null) {
            first = place;
        } else {
            last.next = place;
        }
        last = place;
        place.line = this;
    }

    /** Leaves {@code place.line} as it is, so that a place on its way to another line never seems free. */
    synchronized void remove(Place place) {
        if (place.previous == null) {
            first = place.next;
        } else {
            place.previous.next = place.next;
        }
        if (place.next == null) {
            last = place.previous;
        } else {
            place.next.previous = place.previous;
        }
    }

    /** Moves a place to the end of another line, and tells whether it was still in this one. */
    synchronized boolean move(Place place, Line other) {
        if (place.line != this) {
            return false;
        }
        remove(place);
        other.add(place);
        return true;
    }

    void wakeFirst() {
        Place place = first;
        if (place != null) {
            LockSupport.unpark(place.thread);
        }
    }

    synchronized Collection<Thread> threads(boolean exclusive, boolean shared) {
        Collection<Thread> threads = new ArrayList<>();
        for (Place place = last; place != null; place = place.previous) {
            if (place.shared ? shared : exclusive) {
                threads.add(place.thread);
            }
        }
        return threads;
    }
}
