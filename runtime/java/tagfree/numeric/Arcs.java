package tagfree.numeric;

/** The inverse trigonometric functions, each worked out to some 66 bits and then rounded. */
public final class Arcs {
    private static final Wide RIGHT_ANGLE = new Wide(Sines.HALF_PI, Sines.HALF_PI_TAIL);
    private static final int STEPS = 32;

    /** The arc tangent of each index over {@link #STEPS}. */
    private static final Wide[] TABLE = new Wide[STEPS + 1];

    static {
        TABLE[0] = Wide.of(0);
        for (int i = 0; i < STEPS; i++) {
            Wide tangent = Wide.of(STEPS).over(Wide.of(STEPS * STEPS + i * (i + 1)));
            TABLE[i + 1] = TABLE[i].plus(Wide.oddSeries(tangent, true));
        }
    }

    private Arcs() {}

    /** The angle of a point in the first quadrant. */
    private static Wide angle(Wide y, Wide x) {
        if (y.high > x.high) {
            return RIGHT_ANGLE.minus(angle(x, y));
        }
        int index = (int) (y.high / x.high * STEPS + 0.5);
        double near = index * (1.0 / STEPS);
        Wide t = y.plus(x.times(-near)).over(x.plus(y.times(near)));
        double square = t.high * t.high;
        double series = 1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7 - square * (1.0 / 9 - square / 11)));
        return TABLE[index].plus(t).plus(-t.high * square * series);
    }

    private static double mirrored(Wide angle, boolean left) {
        return left ? RIGHT_ANGLE.times(2).minus(angle).high : angle.high;
    }

    public static double atan2(double y, double x) {
        if (x != x || y != y) {
            return Double.NaN;
        }
        boolean left = Double.doubleToRawLongBits(x) < 0;
        double rise = Math.abs(y);
        double run = Math.abs(x);
        Wide angle;
        if (rise == 0 || rise / run < 0x1p-100) {
            angle = Wide.of(rise == 0 ? 0 : rise / run);
        } else if (run / rise < 0x1p-100) {
            angle = RIGHT_ANGLE;
        } else if (rise == run) {
            angle = TABLE[STEPS];
        } else {
            double scale = run > 0x1p500 ? 0x1p-600 : run < 0x1p-500 ? 0x1p600 : 1;
            angle = angle(Wide.of(rise * scale), Wide.of(run * scale));
        }
        return Math.copySign(mirrored(angle, left), y);
    }

    /** The other leg of a right triangle whose hypotenuse is one. */
    private static Wide otherLeg(double x) {
        return Wide.sum(1, x).times(Wide.sum(1, -x)).sqrt();
    }

    public static double asin(double x) {
        if (Math.abs(x) < 0x1p-30) {
            return x;
        }
        return Math.abs(x) <= 1
            ? Math.copySign(angle(Wide.of(Math.abs(x)), otherLeg(x)).high, x) : Double.NaN;
    }

    public static double acos(double x) {
        return Math.abs(x) <= 1 ? mirrored(angle(otherLeg(x), Wide.of(Math.abs(x))), x < 0) : Double.NaN;
    }
}
