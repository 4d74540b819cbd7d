package java.util;

/** Marks the interfaces of listeners. */
public interface EventListener {
}
