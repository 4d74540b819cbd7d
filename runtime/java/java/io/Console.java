package java.io;

/** Never instantiated, since {@link System#console} gives null. It exists because programs ask. */
public final class Console {
    private Console() {}
}
