package java.time.zone;

import java.time.DateTimeException;

/** The rules of a time zone are not known. */
@SuppressWarnings("serial")
public class ZoneRulesException extends DateTimeException {
    public ZoneRulesException(String message) {
        super(message);
    }

    public ZoneRulesException(String message, Throwable cause) {
        super(message, cause);
    }
}
