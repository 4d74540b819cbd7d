package tagfree.gc.replicating;

import tagfree.abi.Isa;
import tagfree.gc.Header;
import tagfree.gc.Memory;
import tagfree.gc.Statics;
import tagfree.vm.Machine;

/**
 * Keeps the part of a stack that is a root small, however deep the stack. Only the pointers between its
 * <i>floor</i> and its <i>ceiling</i> are in the stack, and the machine calls the collector before the
 * program touches any other. Those below the floor have moved to stacklets: objects of the heap, which are
 * replicated like any other. The stack's first slot then points to the highest stacklet, and each points to
 * the one below.
 */
final class Stacklets {
    /** A stacklet has this many slots, and then the link. */
    private static final int SLOTS = 256;
    private static final int SLOT_BYTES = SLOTS * Memory.WORD, LINK = Header.BYTES + SLOT_BYTES;

    static final int BYTES = LINK + Forwarding.GRAIN - Header.BYTES;

    /** Twice a stacklet, so that a program that goes up and down by less than one never calls. */
    private static final int REACH = 2 * SLOTS;

    /**
     * One stack's stacklets may fill this share of a semispace. Beyond that its pointers stay where they are.
     */
    private static final int LARGEST_SHARE = 4;

    private Stacklets() {}

    /** The last two words of a stack are its floor and its ceiling. */
    private static int boundsOf(int stack) {
        return Statics.next(stack) - (Isa.STATIC_PREFIX + Isa.STACK_SUFFIX);
    }

    private static int slot(int stack, int index) {
        return stack + Header.BYTES + index * Memory.WORD;
    }

    /** Is 0 for a static object that is no stack. */
    static int floorOf(int object) {
        return Machine.rawLw(object) < 0 ? Machine.rawLw(boundsOf(object)) : 0;
    }

    /** Brings a slot between the floor and the ceiling. Gives the stacklet that this made, or 0. */
    static int reach(int stack, int index, Spaces spaces) {
        int floor = floorOf(stack);
        int stacklet = 0;
        if (index < floor) {
            floor = lower(stack, floor, index);
        } else if (index >= floor + REACH && floor * Memory.WORD < spaces.largestCapacity() / LARGEST_SHARE) {
            stacklet = spaces.from.takeWithin(BYTES, spaces.capacity());
        }
        if (stacklet != 0) {
            moveOut(stack, floor, stacklet);
            floor += SLOTS;
        }
        Machine.rawSw(floor, boundsOf(stack));
        Machine.rawSw(index < floor + REACH ? floor + REACH : index + SLOTS, boundsOf(stack) + Memory.WORD);
        return stacklet;
    }

    private static void moveOut(int stack, int floor, int stacklet) {
        Forwarding.clear(stacklet, Forwarding.GRAIN);
        Machine.rawSd(SLOT_BYTES + Memory.WORD, stacklet);
        Machine.rawSw(floor == 0 ? 0 : Machine.rawLw(slot(stack, 0)), stacklet + LINK);
        Memory.copy(slot(stack, floor), stacklet + Header.BYTES, SLOT_BYTES);
        Memory.zero(slot(stack, floor), SLOT_BYTES);
        Machine.rawSw(stacklet, slot(stack, 0));
    }

    /** Gives the new floor. An exception may have left many stacklets at once, and those are only dropped. */
    private static int lower(int stack, int floor, int index) {
        int height = Statics.pointerBytes(stack) / Memory.WORD;
        if (height == 0) {
            // The first slot is gone too, and with it the stacklets.
            return 0;
        }
        while (floor > index) {
            int stacklet = Machine.rawLw(slot(stack, 0));
            floor -= SLOTS;
            Machine.rawSw(Machine.rawLw(stacklet + LINK), slot(stack, 0));
            if (floor < height) {
                Memory.copy(stacklet + Header.BYTES, slot(stack, floor), SLOT_BYTES);
            }
        }
        return floor;
    }
}
