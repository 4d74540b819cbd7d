package tagfree.vm;

import tagfree.abi.Isa;

/**
 * Threads' stacks. A static object is never freed, so the stack of a thread that has ended is kept for the
 * next. Part of the {@link Kernel}, and under its rules.
 */
final class Stacks {
    /** Where the static area ends. */
    private static final int STATIC_END = Isa.HEAP_BASE;

    /** The first threads get as much as the main thread. Later ones get a share of the room that is left. */
    private static final int FULL_SIZE = 3 << 20, FULL_STACKS = 64, SHARES = 4096;
    private static final int SMALLEST = 24 << 10;

    /** More than the headers and the saved registers take. */
    private static final int OVERHEAD = 1024;

    /** A stack, with what else is handed from thread to thread. */
    static final class Stack {
        /** In bytes. Until the stack is made, what the thread asked for, or 0. */
        private int size;
        private Object registers;
        private int ownerCode;
        private Stack nextFree;

        Stack(long wanted) {
            size = (int) Math.max(Math.min(wanted, STATIC_END), 0);
        }
    }

    private Stack free;
    private int made;

    /** Readies a task to start, and tells whether there was room. */
    boolean give(Task task) {
        int room = STATIC_END - Core.staticTop();
        int usual = made < FULL_STACKS ? FULL_SIZE : Math.max(room / SHARES, SMALLEST);
        int wanted = Math.min(task.stack.size, room / 2);
        Stack stack = takeFree(wanted);
        if (stack == null) {
            stack = task.stack;
            stack.size = Math.max(wanted, usual);
            if (stack.size + OVERHEAD > room) {
                return false;
            }
            // A third is for pointers.
            stack.registers = Core.newRegisters(stack.size / 12, stack.size / 12 * 8);
            stack.ownerCode = Math.min((++made + 1) * Monitor.FIRST_OWNER, Monitor.SHARED_OWNER);
        }
        task.stack = stack;
        task.registers = stack.registers;
        task.ownerCode = stack.ownerCode;
        Core.reset(stack.registers, Vm.address(Threads.class, "run"));
        return true;
    }

    private Stack takeFree(int size) {
        Stack before = null;
        Stack stack = free;
        while (stack != null && stack.size < size) {
            before = stack;
            stack = stack.nextFree;
        }
        if (stack != null && before == null) {
            free = stack.nextFree;
        } else if (stack != null) {
            before.nextFree = stack.nextFree;
        }
        return stack;
    }

    void takeBack(Task task) {
        Stack stack = task.stack;
        // The saved registers are roots of the collector.
        Core.reset(stack.registers, 0);
        stack.nextFree = free;
        free = stack;
    }
}
