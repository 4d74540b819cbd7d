package java.nio.charset;

import java.nio.Buffer;

/** The protocol that encoders and decoders share: their states, and what they do about bad input. */
abstract class Coding<S extends Buffer, T extends Buffer> {
    private enum State { RESET, CODING, CODING_END, FLUSHED }

    CodingErrorAction onMalformed = CodingErrorAction.REPORT;
    CodingErrorAction onUnmappable = CodingErrorAction.REPORT;
    private State state = State.RESET;

    abstract CoderResult loop(S source, T target);

    /** Writes the replacement, if there is room. */
    abstract boolean replace(T target);

    final CoderResult convert(S source, T target, boolean last) {
        enter(last ? State.CODING_END : State.CODING);
        while (true) {
            CoderResult result = guardedLoop(source, target);
            if (result.isUnderflow() && last && source.hasRemaining()) {
                result = CoderResult.malformedForLength(source.remaining());
            }
            CodingErrorAction action = result.isMalformed() ? onMalformed : onUnmappable;
            if (!result.isError() || action == CodingErrorAction.REPORT) {
                return result;
            }
            if (action == CodingErrorAction.REPLACE && !replace(target)) {
                return CoderResult.OVERFLOW;
            }
            source.position(source.position() + result.length());
        }
    }

    private CoderResult guardedLoop(S source, T target) {
        try {
            return loop(source, target);
        } catch (RuntimeException e) {
            throw new CoderMalfunctionError(e);
        }
    }

    private void enter(State next) {
        if (state.compareTo(next) > 0) {
            throw misstep(next);
        }
        state = next;
    }

    private IllegalStateException misstep(State next) {
        return new IllegalStateException("Current state = " + state + ", new state = " + next);
    }

    final boolean needsFlush() {
        if (state.compareTo(State.CODING_END) < 0) {
            throw misstep(State.FLUSHED);
        }
        return state == State.CODING_END;
    }

    final CoderResult flushed(CoderResult result) {
        if (result.isUnderflow()) {
            state = State.FLUSHED;
        }
        return result;
    }

    final void reset() {
        state = State.RESET;
    }

    static boolean overflows(CoderResult result) throws CharacterCodingException {
        if (result.isError()) {
            result.throwException();
        }
        return result.isOverflow();
    }

    static CodingErrorAction checkAction(CodingErrorAction action) {
        require(action != null, "Null action");
        return action;
    }

    static void checkRatios(float average, float max, String unit) {
        require(average > 0, "Non-positive average" + unit);
        require(max > 0, "Non-positive max" + unit);
        require(average <= max, "average" + unit + " exceeds max" + unit);
    }

    /** The length is -1 for null. */
    static void checkReplacement(int length, float max) {
        require(length >= 0, "Null replacement");
        require(length > 0, "Empty replacement");
        require(length <= max, "Replacement too long");
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
