package java.util.regex;

/** A node of a parsed expression, with the bounds on the length of what it matches. */
final class Term {
    static final int EMPTY = 0, LITERAL = 1, SET = 2, ANCHOR = 3, CAPTURE = 4, GROUP = 5, CHOICE = 6,
        REPEAT = 7, ATOMIC = 8, AHEAD = 9, BEHIND = 10, REFERENCE = 11, GRAPHEME = 12, LINE_BREAK = 13;

    static final int GREEDY = 0, LAZY = 1, POSSESSIVE = 2;

    static final int UNBOUNDED = Integer.MAX_VALUE;

    final int kind;

    /** The term before this one in its sequence. A sequence is named by its last term, and may be null. */
    Term previous;

    /** The sequence inside a group, a repetition or an alternative. */
    Term body;

    /** Of a choice: the same choice without its last alternative, which is the body. */
    Term earlier;

    /** The character, the group's number, the kind of anchor or repetition, or 1 for a negated look. */
    int value;
    int flags;
    CharSet set;
    int min;
    int max;

    Term(int kind, int value, Term body) {
        this.kind = kind;
        this.value = value;
        this.body = body;
    }

    static Term of(CharSet set) {
        Term term = new Term(SET, 0, null);
        term.set = set;
        return term;
    }

    /** The least or greatest number of code points that a sequence matches; UNBOUNDED at most. */
    static int length(Term sequence, boolean greatest) {
        long sum = 0;
        for (Term term = sequence; term != null; term = term.previous) {
            sum += term.ownLength(greatest);
        }
        return (int) Math.min(sum, UNBOUNDED);
    }

    private long ownLength(boolean greatest) {
        return switch (kind) {
            case LITERAL, SET -> 1;
            case CAPTURE, GROUP, ATOMIC -> length(body, greatest);
            case REPEAT -> Math.min((long) length(body, greatest) * (greatest ? max : min), UNBOUNDED);
            case REFERENCE -> greatest ? UNBOUNDED : 0;
            case GRAPHEME -> greatest ? UNBOUNDED : 1;
            case LINE_BREAK -> greatest ? 2 : 1;
            case CHOICE -> {
                int extreme = greatest ? 0 : UNBOUNDED;
                for (Term choice = this; choice != null; choice = choice.earlier) {
                    int length = length(choice.body, greatest);
                    extreme = greatest ? Math.max(extreme, length) : Math.min(extreme, length);
                }
                yield extreme;
            }
            default -> 0;
        };
    }

    /** Whether a sequence has no alternatives and no repetition of varying count, outside look-arounds. */
    static boolean isRigid(Term sequence) {
        for (Term term = sequence; term != null; term = term.previous) {
            if (term.kind == CHOICE || term.kind == GRAPHEME || term.kind == REPEAT && term.min != term.max
                || term.kind != AHEAD && term.kind != BEHIND && !isRigid(term.body)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a look-behind may hold the sequence: no back reference, and loops only over rigid bodies. */
    static boolean suitsLookBehind(Term sequence) {
        for (Term term = sequence; term != null; term = term.previous) {
            boolean optional = term.min == 0 && term.max == 1;
            if (term.kind == REFERENCE || term.kind == REPEAT && !optional && !isRigid(term.body)
                && term.value != POSSESSIVE && term.body.kind != ATOMIC) {
                return false;
            }
            for (Term part = term; part != null && term.kind != AHEAD; part = part.earlier) {
                if (!suitsLookBehind(part.body)) {
                    return false;
                }
            }
        }
        return true;
    }
}
