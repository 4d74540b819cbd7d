package java.time.chrono;

import java.time.DateTimeException;

/** The years before year 1, and those from it on. */
public enum IsoEra implements Era {
    BCE,
    CE;

    public static IsoEra of(int value) {
        if (value != 0 && value != 1) {
            throw new DateTimeException("Invalid era: " + value);
        }
        return values()[value];
    }

    @Override
    public int getValue() {
        return ordinal();
    }
}
