package java.util;

/** A provider of a service could not be loaded. */
@SuppressWarnings("serial")
public class ServiceConfigurationError extends Error {
    public ServiceConfigurationError(String message) {
        super(message);
    }

    public ServiceConfigurationError(String message, Throwable cause) {
        super(message, cause);
    }
}
