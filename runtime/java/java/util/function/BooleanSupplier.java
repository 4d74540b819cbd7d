package java.util.function;

/** A source of truth values. */
@FunctionalInterface
public interface BooleanSupplier {
    boolean getAsBoolean();
}
