package java.util.regex;

import java.util.Arrays;

/**
 * Runs a program by backtracking. Choices and the old values of registers go on a stack of its own, so the
 * depth of recursion is that of the expression's look-arounds and atomic groups, whatever the text.
 */
final class Engine extends Subject {
    /** An entry is a step's number and two values, or a register's complemented number and two old values. */
    private static final int ENTRY = 3;

    /** Loops remember their failures only after this many, so that easy searches allocate nothing. */
    private static final int PATIENCE = 256;

    Program program;

    /** The start and end of each group, or -1; then the program's other slots. */
    int[] registers;

    private int[] stack = new int[8 * ENTRY];
    private int top;
    private boolean wholeRegion;
    private int failures;
    private int origin;

    /** A bit for each loop and position after the origin at which a further round is known to fail. */
    private long[] failed;

    void load(Program loaded) {
        program = loaded;
        registers = new int[loaded.slots + 1];
        clearGroups();
    }

    void clearGroups() {
        Arrays.fill(registers, -1);
    }

    /** Matches at the start of the region. */
    boolean match(boolean whole) {
        prepare(from, whole);
        return attempt(from);
    }

    boolean search(int start) {
        prepare(start, false);
        Step entry = program.entry;
        if (entry.operation == Step.ANCHOR && entry.value == Anchor.INPUT_START) {
            return attempt(start);
        }
        CharSet first = program.first;
        int last = to - program.shortest;
        for (int at = start; at <= last; at++) {
            if (first != null && at < to) {
                char c = charAt(at);
                if (c < Character.MIN_SURROGATE && !first.contains(c)) {
                    continue;
                }
            }
            if (!(program.wide && at > start && splitsPair(at)) && attempt(at)) {
                return true;
            }
        }
        hitEnd = true;
        return false;
    }

    private void prepare(int start, boolean whole) {
        clearGroups();
        hitEnd = false;
        requireEnd = false;
        wholeRegion = whole;
        previousEnd = previousEnd < 0 ? start : previousEnd;
        top = 0;
        failures = 0;
        failed = null;
        origin = start;
    }

    private boolean attempt(int start) {
        int end = run(program.entry, start);
        if (end >= 0) {
            registers[0] = start;
            registers[1] = end;
        }
        return end >= 0;
    }

    /** The end of the first match from the step, or -1. Leaves the stack as it found it. */
    private int run(Step step, int at) {
        int[] slots = registers;
        int base = top;
        while (true) {
            // A step fails by making the position negative.
            Step next = step.next;
            switch (step.operation) {
                case Step.CHAR -> {
                    hitEnd |= at >= to;
                    at = at < to && charAt(at) == step.value ? at + 1 : -1;
                }
                case Step.SET -> at = over(step.set, at);
                case Step.RUN, Step.FIRM_RUN, Step.LAZY_RUN -> at = startRun(step, at);
                case Step.FORK -> {
                    if (excludes(step.set, at)) {
                        next = step.other;
                    } else {
                        push(step.number, at, 0);
                    }
                }
                case Step.MARK -> assign(step.slot, at, slots[step.slot + 1]);
                case Step.CAPTURE -> assign(step.value * 2, slots[step.slot], at);
                case Step.ENTER -> assign(next.slot, 0, -1);
                case Step.LOOP -> next = loop(step, at);
                case Step.ATOMIC -> at = run(step.other, at);
                case Step.AHEAD, Step.BEHIND -> at = look(step, at) == (step.value == 0) ? at : -1;
                case Step.ANCHOR -> at = Anchor.holds(step, this, at) ? at : -1;
                case Step.REFERENCE -> at = reference(step, at);
                case Step.GRAPHEME -> {
                    at = at < to ? Grapheme.end(this, at, to) : -1;
                    hitEnd |= at < 0;
                }
                default -> {
                    if (step.operation == Step.ACCEPT ? !wholeRegion || at == to
                        : step.operation == Step.RETURN || at == slots[step.slot]) {
                        top = base;
                        return at;
                    }
                    at = -1;
                }
            }
            while (at < 0 || next == null) {
                if (top == base) {
                    return -1;
                }
                top -= ENTRY;
                int tag = stack[top];
                if (tag < 0) {
                    slots[~tag] = stack[top + 1];
                    slots[~tag + 1] = stack[top + 2];
                    continue;
                }
                step = program.steps[tag];
                at = stack[top + 1];
                next = step.next;
                switch (step.operation) {
                    case Step.FORK -> next = step.other;
                    case Step.RUN -> at = shorten(step, at, stack[top + 2]);
                    case Step.LAZY_RUN -> at = lengthen(step, at, stack[top + 2]);
                    default -> next = retryLoop(step, at);
                }
            }
            step = next;
        }
    }

    private void push(int tag, int first, int second) {
        int[] entries = stack;
        int index = top;
        if (index == entries.length) {
            entries = Arrays.copyOf(entries, index * 2);
            stack = entries;
        }
        entries[index] = tag;
        entries[index + 1] = first;
        entries[index + 2] = second;
        top = index + ENTRY;
    }

    /** Sets two neighbouring registers, until backtracking passes this point. */
    private void assign(int slot, int first, int second) {
        push(~slot, registers[slot], registers[slot + 1]);
        registers[slot] = first;
        registers[slot + 1] = second;
    }

    /** Whether a branch that starts with a member of the set is sure to fail short of the end. */
    private boolean excludes(CharSet first, int at) {
        if (first == null || at >= to) {
            return false;
        }
        char c = charAt(at);
        return c < Character.MIN_SURROGATE && !first.contains(c);
    }

    private int startRun(Step step, int at) {
        for (int i = 0; i < step.min; i++) {
            at = over(step.set, at);
            if (at < 0) {
                return -1;
            }
        }
        int spare = step.max - step.min;
        if (step.operation == Step.LAZY_RUN) {
            push(step.number, at, spare);
            return at;
        }
        int end = overMany(step.set, at, spare);
        if (end > at && step.operation == Step.RUN) {
            push(step.number, end, at);
        }
        return end;
    }

    private int shorten(Step step, int at, int floor) {
        Step next = step.next;
        do {
            at--;
        } while (at > floor && (next.operation == Step.CHAR ? charAt(at) != next.value : splitsPair(at)));
        if (at > floor) {
            push(step.number, at, floor);
        }
        return at;
    }

    private int lengthen(Step step, int at, int spare) {
        int end = spare > 0 ? over(step.set, at) : -1;
        if (end >= 0) {
            push(step.number, end, spare - 1);
        }
        return end;
    }

    /** Where to go before a round of a loop, or null to fail. The slots hold its count and last start. */
    private Step loop(Step step, int at) {
        int count = registers[step.slot];
        if (registers[step.slot + 1] == at) {
            // The last round matched nothing. A spare round of a rigid body is then undone, captures and all.
            return step.rigid && count > step.min ? null : step.next;
        }
        if (count < step.min) {
            return nextRound(step, at);
        }
        if (count < step.max && !excludes(step.set, at) && !hasFailed(step, at)) {
            push(step.number, at, 0);
            return step.value == Term.LAZY ? step.next : nextRound(step, at);
        }
        return step.next;
    }

    private Step nextRound(Step step, int at) {
        assign(step.slot, registers[step.slot] + 1, at);
        return step.other;
    }

    private Step retryLoop(Step step, int at) {
        if (step.value == Term.LAZY) {
            return nextRound(step, at);
        }
        if (step.failureRow >= 0 && ++failures > PATIENCE) {
            long bit = failureBit(step, at);
            int word = (int) (bit >> 6);
            if (failed == null || word >= failed.length) {
                failed = Arrays.copyOf(failed == null ? new long[0] : failed, word * 2 + 1);
            }
            failed[word] |= 1L << bit;
        }
        return step.next;
    }

    private boolean hasFailed(Step step, int at) {
        if (failed == null || step.failureRow < 0) {
            return false;
        }
        long bit = failureBit(step, at);
        return bit >> 6 < failed.length && (failed[(int) (bit >> 6)] >>> bit & 1) != 0;
    }

    private long failureBit(Step step, int at) {
        return (long) (at - origin) * program.failureRows + step.failureRow;
    }

    private boolean look(Step step, int at) {
        int regionStart = from;
        int regionEnd = to;
        boolean found = false;
        if (step.operation == Step.AHEAD) {
            to = transparent ? text.length() : to;
            requireEnd |= step.value == 1 && at >= to;
            found = run(step.other, at) >= 0;
        } else {
            from = transparent ? 0 : from;
            registers[step.slot] = at;
            for (int start = at, length = 0; !found && start >= from && length <= step.max; length++) {
                found = length >= step.min && run(step.other, start) >= 0;
                start -= program.wide && start - 1 > from && splitsPair(start - 1) ? 2 : 1;
            }
        }
        from = regionStart;
        to = regionEnd;
        return found;
    }

    private int reference(Step step, int at) {
        int start = step.value < program.groupNames.size() ? registers[step.value * 2] : -1;
        if (start < 0) {
            return -1;
        }
        int length = registers[step.value * 2 + 1] - start;
        if (at + length > to) {
            hitEnd = true;
            return -1;
        }
        boolean anyCase = (step.flags & Pattern.CASE_INSENSITIVE) != 0;
        for (int i = 0; i < length; i++) {
            int expected = anyCase ? codePointAt(start + i) : charAt(start + i);
            int actual = anyCase ? codePointAt(at + i) : charAt(at + i);
            if (expected != actual && !(anyCase && CharSet.single(expected, step.flags).contains(actual))) {
                return -1;
            }
            i += Character.charCount(expected) - 1;
        }
        return at + length;
    }
}
