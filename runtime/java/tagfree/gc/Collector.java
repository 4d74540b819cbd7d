package tagfree.gc;

import tagfree.abi.Control;
import tagfree.abi.Entry;
import tagfree.abi.HeapQuestion;
import tagfree.vm.Machine;

/**
 * Where the machine enters a software collector. The collector is a {@link Plan}, composed of spaces.
 *
 * <p>All code of this package runs in collector mode, where nothing interrupts it and a fault stops the
 * machine. It has its own copy of the static fields, and no class of it may have an initialiser. What it
 * allocates is static and lasts for ever. It knows the program's objects only by their addresses.
 */
final class Collector {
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
            case Entry.START -> {
                World.add(self);
                plan.start(self);
                World.yieldTo(self);
            }
            case Entry.ALLOCATE -> {
                if (!self.takeBackSpare(detail)) {
                    plan.allocate(self, detail);
                }
            }
            case Entry.COLLECT -> plan.collectNow(self);
            case Entry.HEAP_SIZE -> {
                return detail == HeapQuestion.FREE ? plan.freeBytes() + self.freeBytes()
                    : detail == HeapQuestion.CAPACITY ? plan.capacity() : plan.largestCapacity();
            }
            case Entry.FLUSH -> plan.flush(self);
            case Entry.SIGNAL -> plan.signalled(self);
            case Entry.STRESS -> plan.stress(self, detail);
            case Entry.STACK -> plan.reachSlot(self, detail);
            case Entry.RECLAIM -> plan.reclaim(self, detail);
            default -> plan.serve(self);
        }
        self.depart();
        return 0;
    }
}
