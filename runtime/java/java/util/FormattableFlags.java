package java.util;

/** The flags that a {@link Formattable} is given. */
public class FormattableFlags {
    public static final int LEFT_JUSTIFY = 1, UPPERCASE = 2, ALTERNATE = 4;

    private FormattableFlags() {}
}
