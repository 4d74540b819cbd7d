import java.util.function.*;

/** Math at special values exactly, and elsewhere to a float's precision, where last bits cannot differ. */
public class Mathematics {
    static final double[] VALUES = {
        0, -0.0, 1, -1, 0.5, -0.5, 4.5, -3, 0.49999999999999994, 1e-5, 10, 100.25, 710, 1e22, 1e300,
        Double.MIN_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN,
    };

    static void table(String name, DoubleFunction<Object> function) {
        StringBuilder line = new StringBuilder(name);
        for (double x : VALUES) {
            line.append(' ').append(function.apply(x));
        }
        System.out.println(line);
    }

    static void pairs(String name, DoubleBinaryOperator function) {
        long digest = 0;
        for (double x : VALUES) {
            for (double y : VALUES) {
                digest = digest * 31 + Double.hashCode(function.applyAsDouble(x, y));
            }
        }
        System.out.println(name + " " + digest);
    }

    public static void main(String[] args) {
        table("sin", Math::sin);
        table("cos", Math::cos);
        table("tan", Math::tan);
        table("exp", Math::exp);
        table("log", Math::log);
        table("log10", Math::log10);
        table("asin", x -> (float) Math.asin(x));
        table("acos", x -> (float) Math.acos(x));
        table("atan", x -> (float) StrictMath.atan(x));
        table("sinh", x -> (float) Math.sinh(x));
        table("cosh", x -> (float) Math.cosh(x));
        table("tanh", x -> (float) Math.tanh(x));
        table("cbrt", x -> (float) Math.cbrt(x));
        table("expm1", x -> (float) Math.expm1(x));
        table("log1p", x -> (float) Math.log1p(x));
        table("floor", Math::floor);
        table("ceil", Math::ceil);
        table("rint", Math::rint);
        table("round", x -> Math.round(x) + "/" + Math.round((float) x));
        table("ulp", x -> Math.ulp(x) + "/" + Math.ulp((float) x));
        table("exponent", x -> Math.getExponent(x) + "/" + Math.getExponent((float) x));
        table("angles", x -> Math.toRadians(x) + "/" + Math.toDegrees(x));
        table("power", x -> Math.pow(10, x) + "/" + Math.pow(x, 23));
        pairs("pow", (x, y) -> (float) Math.pow(x, y));
        pairs("atan2", (x, y) -> (float) Math.atan2(x, y));
        pairs("hypot", (x, y) -> (float) Math.hypot(x, y));
        pairs("min", Math::min);
        pairs("max", (x, y) -> Math.max((float) x, (float) y));
        pairs("remainder", Math::IEEEremainder);
        pairs("nextAfter", (x, y) -> Math.nextAfter(x, y) - Math.nextAfter((float) x, y));
        pairs("scalb", (x, y) -> Math.scalb(x, (int) -y));
        pairs("fma", (x, y) -> Math.fma(x, y, -0.1) + Math.fma((float) x, 0.1f, (float) y));
    }
}
