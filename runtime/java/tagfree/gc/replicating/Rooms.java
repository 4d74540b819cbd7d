package tagfree.gc.replicating;

import tagfree.vm.Machine;
import tagfree.vm.Vm;

/**
 * Two rooms, of which at most one is occupied, by any number of cores. A core draws a ticket for the room
 * that it wants. A room is opened for all the tickets drawn so far, and the last core to leave opens the
 * other if it is wanted, so none waits for ever.
 */
final class Rooms {
    static final class Room {
        private volatile int drawn;
        private volatile int admitted;
        private volatile int left;

        private boolean isWanted() {
            return drawn != admitted;
        }

        private void open() {
            admitted = drawn;
        }
    }

    final Room push = new Room();
    final Room pop = new Room();

    /** 1 from the opening of a room until no core wants either. */
    private volatile int inUse;

    void enter(Room room) {
        int ticket = Machine.faa(1, room, Vm.offset(Room.class, "drawn"));
        while (ticket - room.admitted >= 0) {
            if (inUse == 0 && Machine.cas(0, 1, this, Vm.offset(Rooms.class, "inUse")) == 0) {
                room.open();
            }
        }
    }

    /**
     * Tells whether this core was the last. It then has both rooms to itself, until it calls {@link #handOn}.
     */
    boolean leave(Room room) {
        // Read first: once this core has left, the room may be opened again.
        int admitted = room.admitted;
        return Machine.faa(1, room, Vm.offset(Room.class, "left")) + 1 == admitted;
    }

    void handOn(Room room) {
        Room other = room == push ? pop : push;
        if (other.isWanted()) {
            other.open();
        } else if (room.isWanted()) {
            room.open();
        } else {
            inUse = 0;
        }
    }
}
