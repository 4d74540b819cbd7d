package tagfree.gc;

import tagfree.vm.Machine;

/** As much of a disassembler as finding sites takes. */
final class Opcodes {
    private static final int SHIFT = 22, OPERANDS = (1 << SHIFT) - 1;
    private static final int ALLOC = 0x01, ALLOC_FIXED = 0x02, CALL_TO = 0xC3, SYS = 0xC6, TRAP = 0xC7;

    /** The target of a call takes the two low bits of its opcode. */
    private static final int CALL = 0xEC;

    private static final int SYS_COLLECT = 16;

    private Opcodes() {}

    /** The instruction at an address. */
    static int at(int address) {
        return Machine.rawLw(address) >>> SHIFT & 0xFF;
    }

    static boolean isAlloc(int opcode) {
        return opcode == ALLOC || opcode == ALLOC_FIXED;
    }

    /** Whether it completes, and then stops the thread before the next instruction. */
    static boolean isRequest(int opcode) {
        return opcode == SYS || opcode == TRAP;
    }

    static boolean isSite(int opcode) {
        return (opcode & ~3) == CALL || opcode == CALL_TO || isAlloc(opcode) || isRequest(opcode);
    }

    static boolean asksForCollection(int address) {
        return at(address) == SYS && (Machine.rawLw(address) & OPERANDS) == SYS_COLLECT;
    }
}
