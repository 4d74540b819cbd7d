package tagfree.gc;

import tagfree.abi.Opcode;
import tagfree.abi.Syscall;
import tagfree.vm.Machine;

/** As much of a disassembler as finding sites takes. */
final class Opcodes {
    private static final int OPERANDS = (1 << Opcode.SHIFT) - 1;

    private Opcodes() {}

    /** The instruction at an address. */
    static int at(int address) {
        return Machine.rawLw(address) >>> Opcode.SHIFT & 0xFF;
    }

    static boolean isAlloc(int opcode) {
        return opcode == Opcode.ALLOC || opcode == Opcode.ALLOC_FIXED;
    }

    /** Whether it completes, and then stops the thread before the next instruction. */
    static boolean isRequest(int opcode) {
        return opcode == Opcode.SYS || opcode == Opcode.TRAP;
    }

    /** The target of a call takes the two low bits of its opcode. */
    static boolean isSite(int opcode) {
        return (opcode & ~3) == Opcode.CALL || opcode == Opcode.CALL_TO
            || isAlloc(opcode) || isRequest(opcode);
    }

    static boolean asksForCollection(int address) {
        return at(address) == Opcode.SYS && (Machine.rawLw(address) & OPERANDS) == Syscall.COLLECT;
    }
}
