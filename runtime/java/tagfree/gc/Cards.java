package tagfree.gc;

import tagfree.abi.Barriers;
import tagfree.vm.Machine;

/**
 * Card marking. The barrier dirties the card that holds the object's header, so a dirty card stands for all
 * of each object that starts in it. A second table gives the first of those.
 */
final class Cards extends RememberedSet {
    private static final int SIZE = 1 << Barriers.CARD_SHIFT;

    /** The barrier stores d0. */
    private static final int DIRTY = 0, CLEAN = 0xFF;

    /** So many cards are tested with one load. */
    private static final int GROUP = 8 * SIZE;

    /** The number of the last tenured card in which an object starts. */
    private int lastCard;

    private static int cardOf(int address) {
        return ~(address >>> Barriers.CARD_SHIFT);
    }

    /** Tells whether the card was dirty. */
    private static boolean clean(int address) {
        int card = cardOf(address);
        if (Machine.rawLbu(card) != DIRTY) {
            return false;
        }
        Machine.rawSb(CLEAN, card);
        return true;
    }

    @Override
    void visit(Trace trace, BumpSpace tenured, LargeObjectSpace large) {
        int end = tenured.end();
        for (int group = tenured.start; group < end; group += GROUP) {
            if (Machine.rawLd(cardOf(group + GROUP - SIZE)) != -1) {
                visitTenured(trace, group, Math.min(group + GROUP, end));
            }
        }
        for (int object = large.first(); object != 0; object = large.next(object)) {
            if (clean(object)) {
                trace.visitObject(object);
            }
        }
    }

    private static void visitTenured(Trace trace, int start, int end) {
        for (; start < end; start += SIZE) {
            if (clean(start)) {
                int object =
                    start + 8 * Machine.rawLbu(Memory.FIRST_OBJECTS + (start >>> Barriers.CARD_SHIFT));
                for (int last = Math.min(start + SIZE, end); object < last; object += Header.size(object)) {
                    trace.visitObject(object);
                }
            }
        }
    }

    @Override
    void restart(BumpSpace tenured, int firstNew) {
        int end = tenured.end();
        for (int start = firstNew & -SIZE; start < end; start += SIZE) {
            Machine.rawSb(CLEAN, cardOf(start));
        }
        int last = firstNew == tenured.start ? 0 : lastCard;
        for (int object = firstNew; object < end; object += Header.size(object)) {
            if (object >>> Barriers.CARD_SHIFT != last) {
                last = object >>> Barriers.CARD_SHIFT;
                Machine.rawSb((object & SIZE - 1) >> 3, Memory.FIRST_OBJECTS + last);
            }
        }
        lastCard = last;
    }
}
