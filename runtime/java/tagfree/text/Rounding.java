package tagfree.text;

import java.math.RoundingMode;

/** The decision that each rounding mode stands for. */
public final class Rounding {
    private Rounding() {}

    /**
     * Whether a truncated magnitude must grow by one unit. The discarded part is not zero, and the sign of
     * {@code againstHalf} says how it compares with half a unit.
     */
    public static boolean increments(RoundingMode mode, boolean negative, int againstHalf, boolean odd) {
        return switch (mode) {
            case UP -> true;
            case DOWN -> false;
            case CEILING -> !negative;
            case FLOOR -> negative;
            case HALF_UP -> againstHalf >= 0;
            case HALF_DOWN -> againstHalf > 0;
            case HALF_EVEN -> againstHalf > 0 || againstHalf == 0 && odd;
            case UNNECESSARY -> throw new ArithmeticException("Rounding necessary");
        };
    }
}
