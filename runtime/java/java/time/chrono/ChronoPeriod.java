package java.time.chrono;

import java.time.temporal.TemporalAmount;

/** An amount of years, months and days. */
public interface ChronoPeriod extends TemporalAmount {
    Chronology getChronology();

    boolean isZero();

    boolean isNegative();
}
