package tagfree.gc;

import tagfree.vm.Machine;

/**
 * Where the machine enters a software collector. The collector is a {@link Plan}, composed of spaces.
 *
 * <p>All code of this package runs in collector mode, where nothing interrupts it and a fault stops the
 * machine. It has its own copy of the static fields, and no class of it may have an initialiser. What it
 * allocates is static and lasts for ever. It knows the program's objects only by their addresses.
 */
final class Collector {
    /** The values of {@code cause}. */
    private static final int START = 0, ALLOCATE = 1, COLLECT = 2, HEAP_SIZE = 3, FLUSH = 4, SIGNAL = 5,
        STRESS = 6, STACK = 8, RECLAIM = 9;

    /** The questions of {@code sys heap_size}. */
    private static final int FREE = 0, CAPACITY = 1;

    static Plan plan;

    private Collector() {}

    /** Called once on each core, after {@link Setup}. */
    static Processor join() {
        return new Processor();
    }

    /**
     * Takes the stack with the program's registers, and the program's own. Gives the answer to any question.
     */
    static long enter(Processor self, int registers, int stack) {
        int cause = Machine.getControl(Control.CAUSE);
        int detail = Machine.getControl(Control.DETAIL);
        self.arrive(registers, stack);
        switch (cause) {
            case START -> {
                World.add(self);
                plan.start(self);
                World.yieldTo(self);
            }
            case ALLOCATE -> {
                if (!self.takeBackSpare(detail)) {
                    plan.allocate(self, detail);
                }
            }
            case COLLECT -> plan.collectNow(self);
            case HEAP_SIZE -> {
                return detail == FREE ? plan.freeBytes() + self.freeBytes()
                    : detail == CAPACITY ? plan.capacity() : plan.largestCapacity();
            }
            case FLUSH -> plan.flush(self);
            case SIGNAL -> plan.signalled(self);
            case STRESS -> plan.stress(self, detail);
            case STACK -> plan.reachSlot(self, detail);
            case RECLAIM -> plan.reclaim(self, detail);
            default -> plan.serve(self);
        }
        self.depart();
        return 0;
    }
}
