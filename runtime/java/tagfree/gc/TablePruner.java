package tagfree.gc;

import tagfree.abi.FrameRow;
import tagfree.abi.Interrupted;
import tagfree.abi.Isa;
import tagfree.abi.Saved;
import tagfree.abi.TableWord;
import tagfree.vm.Machine;

/**
 * Walks the stacks of Java threads, and nulls the pointers that the {@link StackTables} say are dead. A
 * collector needs none of this to find its roots, so whatever is in doubt is left alone, and a wrong table
 * could at worst cause a NullPointerException.
 *
 * <p>User mode can write anything to its stack and to a waiting thread's registers. So an address is looked
 * up only once the code shows it to be a site, and nothing is written but null, to their pointers.
 */
final class TablePruner extends Pruner {
    private final int code = StackTables.word(TableWord.CODE);
    private final int codeEnd = StackTables.word(TableWord.CODE_END);
    private final int frames = StackTables.word(TableWord.FRAMES);

    @Override
    void nullDeadPointers() {
        boolean isSwitching = false;
        for (Processor each = World.first; each != null; each = each.next) {
            if (each.interrupted == Interrupted.USER) {
                prune(each.stack, each.pc, each.registers);
            }
            isSwitching |= isSwitching(each);
        }
        // Such a core may be half way through saving or restoring any thread.
        if (!isSwitching) {
            int end = Statics.end();
            for (int object = Statics.FIRST; object < end; object = Statics.next(object)) {
                if (Machine.rawLw(object) == Saved.POINTERS * Memory.WORD
                    && Machine.rawLw(object + Memory.WORD) == Saved.BYTES) {
                    pruneSaved(object);
                }
            }
        }
    }

    /** switch.s has a thread in p14, and at most a word on its stack. The kernel's Java has more. */
    private static boolean isSwitching(Processor core) {
        return core.interrupted == Interrupted.SUPERVISOR && Statics.dataBytes(core.stack) <= Memory.WORD
            && Machine.rawLw(core.registers + Saved.REGISTERS * Memory.WORD) != 0;
    }

    private void pruneSaved(int saved) {
        int registers = saved + Header.BYTES;
        int stack = Machine.rawLw(registers + Saved.STACK * Memory.WORD);
        if (stack < Statics.FIRST || stack >= Memory.HEAP_BASE || Machine.rawLw(stack) >= 0) {
            return;
        }
        for (Processor each = World.first; each != null; each = each.next) {
            if (each.stack == stack) {
                // The thread is running, so these are its registers of some time ago.
                StackTables.nullAllBut(0, registers, Memory.WORD, Saved.STACK);
                return;
            }
        }
        prune(stack, Machine.rawLw(Statics.dataArea(saved) + Saved.PC), registers);
    }

    private boolean isCompiled(int address) {
        return isInstructionIn(code, codeEnd, address);
    }

    private static boolean isInstructionIn(int start, int end, int address) {
        return address >= start && address < end && (address & Memory.WORD - 1) == 0;
    }

    /** Takes a thread that is about to run the instruction at {@code pc}. */
    private void prune(int stack, int pc, int registers) {
        int pointers = Statics.pointerBytes(stack) / Memory.WORD;
        int bytes = Statics.dataBytes(stack);
        int before = pc - Memory.WORD;
        if (isCompiled(pc)) {
            int row = rowOf(pc);
            int slots = slotsAt(row, pc);
            int site = Opcodes.isAlloc(Opcodes.at(pc)) ? pc
                : isCompiled(before) && Opcodes.isRequest(Opcodes.at(before)) ? before : 0;
            if (site != 0 && slots <= pointers) {
                int descriptor = StackTables.descriptorAt(site);
                int live = StackTables.liveRegisters(descriptor);
                // The last of them, p13, is never live at a site.
                StackTables.nullAllBut(live, registers, Memory.WORD, Saved.REGISTERS);
                StackTables.nullDeadSlots(descriptor, slot(stack, pointers - 1), slots);
            }
            pruneCallers(stack, pointers - slots, bytes - Machine.rawLw(row + FrameRow.DATA_BYTES));
        } else if (isInstructionIn(Isa.CODE_BASE, Isa.CONSTANT_BASE, before)
            && Opcodes.asksForCollection(before)) {
            // Of the routines in assembly, only this one is known to have no frame.
            pruneCallers(stack, pointers, bytes);
        }
    }

    /** The counts are of what lies below a frame. On top of the data is its return address. */
    private void pruneCallers(int stack, int pointers, int bytes) {
        int data = Statics.dataArea(stack);
        // A deep stack is mostly one call over and over.
        int lastCall = 0;
        int descriptor = 0;
        int slots = 0;
        int frameBytes = 0;
        while (bytes >= Memory.WORD) {
            int call = Machine.rawLw(data + bytes - Memory.WORD) - Memory.WORD;
            if (!isCompiled(call)) {
                return;
            }
            if (call != lastCall) {
                if (!Opcodes.isSite(Opcodes.at(call))) {
                    return;
                }
                int row = rowOf(call);
                lastCall = call;
                slots = slotsAt(row, call);
                frameBytes = Machine.rawLw(row + FrameRow.DATA_BYTES);
                descriptor = slots == 0 ? 0 : StackTables.descriptorAt(call);
            }
            if (slots > pointers) {
                return;
            }
            StackTables.nullDeadSlots(descriptor, slot(stack, pointers - 1), slots);
            pointers -= slots;
            bytes -= Memory.WORD + frameBytes;
        }
    }

    private static int slot(int stack, int index) {
        return stack + Header.BYTES + index * Memory.WORD;
    }

    private int rowOf(int address) {
        int rows = frames + Header.BYTES;
        int low = 0;
        int high = Machine.rawLw(frames + Memory.WORD) / FrameRow.BYTES;
        while (high - low > 1) {
            int middle = low + high >>> 1;
            if (Machine.rawLw(rows + middle * FrameRow.BYTES) <= address - code) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return rows + low * FrameRow.BYTES;
    }

    /** In the run of pushes that makes a frame, the distance into the run counts them. */
    private int slotsAt(int row, int address) {
        int slots = Machine.rawLw(row + FrameRow.POINTERS);
        return slots >= 0 ? slots : (address - code - Machine.rawLw(row)) / Memory.WORD;
    }
}
