package java.util.regex;

/** An instruction of the matching {@link Engine}. */
final class Step {
    /** The end of the expression, and the end of an atomic group, a look-ahead or a look-behind. */
    static final int ACCEPT = 0, RETURN = 1, RETURN_IF_AT_SLOT = 2;

    /** Match the character {@code value}, or a member of {@code set}. */
    static final int CHAR = 3, SET = 4;

    /** Match from {@code min} to {@code max} members of {@code set}. A firm run gives none back. */
    static final int RUN = 5, FIRM_RUN = 6, LAZY_RUN = 7;

    /** Try {@code next}, then {@code other}. If there is a {@code set}, {@code next} starts with a member. */
    static final int FORK = 8;

    /** Note the position in {@code slot}; set group {@code value} to run from the position noted. */
    static final int MARK = 9, CAPTURE = 10;

    /** Start a loop, and decide on another round of its body, {@code other}. Its count is in the slot. */
    static final int ENTER = 11, LOOP = 12;

    /** Run {@code other} as a program of its own. A look is negated if {@code value} is 1. */
    static final int ATOMIC = 13, AHEAD = 14, BEHIND = 15;

    static final int ANCHOR = 16, REFERENCE = 17, GRAPHEME = 18;

    final int operation;

    /** The index in the program, by which the backtracking stack refers to the step. */
    final int number;
    Step next;
    Step other;
    CharSet set;
    int value;
    int flags;
    int slot;
    int min;
    int max;

    /** Of a loop: whether its body can match in one way only, and the row of its failures, or -1. */
    boolean rigid;
    int failureRow = -1;

    Step(int operation, int number, Step next) {
        this.operation = operation;
        this.number = number;
        this.next = next;
    }
}
