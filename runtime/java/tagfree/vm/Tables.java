package tagfree.vm;

/** What the compiler knows of the whole program. It supplies these constants and writes these methods. */
public final class Tables {
    private Tables() {}

    /** The classes, interfaces and primitive types by id. Element 0 is Object too. */
    public static native Class<?>[] classes();

    /** The id of Object. All lower tags are those of arrays. */
    static native int objectId();

    /** The classes that can be found by name. */
    static native Class<?>[] named();

    /** The string literals, by rising hash code. */
    static native String[] literals();

    /** In rising order. A name comes once for each entry of the class path that has it. */
    static native String[] resourceNames();

    /** An element is null if the file was left out. */
    static native byte[][] resourceContents();

    /** The three tables behind stack traces, which docs/java-abi.md describes. */
    static native int[] functions();

    static native byte[] lines();

    static native String[] methodNames();

    /** Runs the class initialisers that the compiler has shown to be harmless. It must come first of all. */
    public static native void initializeEagerly();

    /** Initialises the main class and calls its main method. */
    public static native void callMain(String[] arguments);

    /** Initialises one of the classes that can be found by name. */
    public static native void initialize(Class<?> type);

    /** Throws the LinkageError of a class that is on the class path, but that cannot be loaded. */
    static native void checkLoadable(String name);

    /** Tells whether {@link #construct} can make an instance. */
    public static native boolean canConstruct(Class<?> type);

    /** Calls the constructor without parameters. */
    public static native Object construct(Class<?> type);

    /** Calls an enum's {@code values}. Gives null for any other class. */
    public static native Object[] enumValues(Class<?> type);
}
