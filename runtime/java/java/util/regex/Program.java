package java.util.regex;

import java.util.ArrayList;

/** An expression translated to steps. It is built backwards, so each step knows what follows it. */
final class Program {
    /** How many steps the search for a first character may look at. */
    private static final int FORESIGHT = 64;

    final String pattern;
    final int flags;

    /** The flags as the expression's own settings leave them. */
    final int finalFlags;
    final ArrayList<String> groupNames;
    final Step[] steps;
    final Step entry;
    final int shortest;

    /** Holds the first character of every match; null if that is unknown. */
    final CharSet first;

    /** The engine's registers: two a group, then those of marks and loops. */
    int slots;
    int failureRows;

    /** Whether the expression may match more than a code unit at once, so a search must not split pairs. */
    boolean wide;

    private final ArrayList<Step> built = new ArrayList<>();
    private final boolean hasReferences;
    private int nesting;
    private int foresight;

    Program(String pattern, int flags) {
        this.pattern = pattern;
        this.flags = flags;
        boolean unicode = (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0;
        Parser parser = new Parser(pattern, unicode ? flags | Pattern.UNICODE_CASE : flags);
        Term whole = parser.parse();
        finalFlags = parser.flags;
        groupNames = parser.groups;
        hasReferences = parser.hasReferences;
        slots = groupNames.size() * 2;
        entry = sequence(whole, step(Step.ACCEPT, null));
        steps = built.toArray(new Step[built.size()]);
        shortest = Term.length(whole, false);
        first = firstOf(entry);
    }

    private Step step(int operation, Step next) {
        Step step = new Step(operation, built.size(), next);
        built.add(step);
        return step;
    }

    private Step step(int operation, Term term, Step next) {
        Step step = step(operation, next);
        step.value = term.value;
        step.flags = term.flags;
        step.set = term.set;
        step.min = term.min;
        step.max = term.max;
        return step;
    }

    private Step sequence(Term last, Step next) {
        for (Term term = last; term != null; term = term.previous) {
            wide |= term.kind == Term.SET && !term.set.asciiOnly;
            next = switch (term.kind) {
                case Term.LITERAL -> step(Step.CHAR, term, next);
                case Term.SET -> step(Step.SET, term, next);
                case Term.ANCHOR -> step(Step.ANCHOR, term, next);
                case Term.REFERENCE -> step(Step.REFERENCE, term, next);
                case Term.GRAPHEME -> step(Step.GRAPHEME, term, next);
                case Term.LINE_BREAK -> lineBreak(next);
                case Term.CAPTURE -> capture(term, next);
                case Term.CHOICE -> choice(term, next);
                case Term.REPEAT -> repeat(term, next);
                case Term.ATOMIC -> call(Step.ATOMIC, term, next);
                case Term.AHEAD -> call(Step.AHEAD, term, next);
                case Term.BEHIND -> call(Step.BEHIND, term, next);
                default -> sequence(term.body, next);
            };
        }
        return next;
    }

    private Step lineBreak(Step next) {
        Step pair = step(Step.CHAR, step(Step.CHAR, next));
        pair.value = '\r';
        pair.next.value = '\n';
        return fork(pair, step(Step.SET, Term.of(Property.escape('v', 0)), next));
    }

    private Step capture(Term term, Step next) {
        Step close = step(Step.CAPTURE, term, next);
        close.slot = slots++;
        Step open = step(Step.MARK, sequence(term.body, close));
        open.slot = close.slot;
        return open;
    }

    private Step choice(Term term, Step next) {
        Step rest = sequence(term.body, next);
        for (Term choice = term.earlier; choice != null; choice = choice.earlier) {
            rest = fork(sequence(choice.body, next), rest);
        }
        return rest;
    }

    private Step fork(Step preferred, Step other) {
        Step fork = step(Step.FORK, preferred);
        fork.other = other;
        fork.set = firstOf(preferred);
        return fork;
    }

    private Step call(int operation, Term term, Step next) {
        Step call = step(operation, term, next);
        Step end = step(operation == Step.BEHIND ? Step.RETURN_IF_AT_SLOT : Step.RETURN, null);
        if (operation == Step.BEHIND) {
            end.slot = slots++;
            call.slot = end.slot;
            call.min = Term.length(term.body, false);
            call.max = Term.length(term.body, true);
        }
        nesting++;
        call.other = sequence(term.body, end);
        nesting--;
        return call;
    }

    private Step repeat(Term term, Step next) {
        Term body = term.body;
        while (body.kind == Term.GROUP && body.body != null && body.body.previous == null) {
            body = body.body;
        }
        if (body.kind == Term.LITERAL || body.kind == Term.SET) {
            return run(term, body.kind == Term.SET ? body.set : CharSet.single(body.value, 0), next);
        }
        if (term.value == Term.POSSESSIVE) {
            Term greedy = new Term(Term.REPEAT, Term.GREEDY, new Term(Term.ATOMIC, 0, body));
            greedy.min = term.min;
            greedy.max = term.max;
            return call(Step.ATOMIC, new Term(Term.ATOMIC, 0, greedy), next);
        }
        if (term.min == 0 && term.max == 1) {
            Step once = sequence(body, next);
            return term.value == Term.LAZY ? fork(next, once) : fork(once, next);
        }
        Step loop = step(Step.LOOP, term, next);
        loop.slot = slots;
        slots += 2;
        loop.rigid = Term.isRigid(body);
        // Here the outcome of a further round depends on the position alone, so failures can be remembered.
        if (nesting == 0 && !hasReferences && !loop.rigid && term.max == Term.UNBOUNDED) {
            loop.failureRow = failureRows++;
        }
        nesting++;
        loop.other = sequence(body, loop);
        nesting--;
        loop.set = firstOf(loop.other);
        return step(Step.ENTER, loop);
    }

    private Step run(Term term, CharSet set, Step next) {
        wide |= !set.asciiOnly;
        CharSet following = firstOf(next);
        boolean firm = term.value == Term.POSSESSIVE || term.min == term.max
            || term.value == Term.GREEDY && following != null && !set.mayMeet(following);
        Step run = step(firm ? Step.FIRM_RUN : term.value == Term.LAZY ? Step.LAZY_RUN : Step.RUN,
            term, next);
        run.set = set;
        return run;
    }

    private CharSet firstOf(Step step) {
        foresight = FORESIGHT;
        CharSet.Union union = new CharSet.Union();
        return collectFirst(step, union) ? union : null;
    }

    /** Adds the characters with which a match from the step can start; false if they cannot be told. */
    private boolean collectFirst(Step step, CharSet.Union union) {
        while (step != null && foresight-- > 0) {
            switch (step.operation) {
                case Step.CHAR:
                    union.add(CharSet.single(step.value, 0));
                    return true;
                case Step.SET, Step.RUN, Step.FIRM_RUN, Step.LAZY_RUN:
                    union.add(step.set);
                    if (step.operation == Step.SET || step.min > 0) {
                        return true;
                    }
                    step = step.next;
                    break;
                case Step.FORK, Step.LOOP:
                    // The set covers the preferred branch of a fork, and the body of a finished loop.
                    if (step.set == null) {
                        return false;
                    }
                    union.add(step.set);
                    step = step.operation == Step.FORK ? step.other : step.next;
                    break;
                case Step.ENTER:
                    if (step.next.min > 0 && step.next.set != null) {
                        union.add(step.next.set);
                        return true;
                    }
                    step = step.next;
                    break;
                case Step.MARK, Step.CAPTURE:
                    step = step.next;
                    break;
                default:
                    return false;
            }
        }
        return false;
    }
}
