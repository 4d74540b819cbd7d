package tagfree.vm;

import tagfree.abi.JavaObject;

/** The services of the compiler and its runtime that the class library uses. */
public final class Vm {
    /** The byte offsets of the status word, and of a primitive array's first element. */
    public static final int STATUS = JavaObject.STATUS_OFFSET, ELEMENTS = JavaObject.HEADER_BYTES;

    private Vm() {}

    public static native Context context();

    public static native void setContext(Context context);

    /** The index of a reference field, or the byte offset of a primitive one. Both must be literals. */
    public static native int offset(Class<?> owner, String field);

    /** The address of a static method's code. Both must be literals. */
    public static native int address(Class<?> owner, String method);

    /** The class word, which never changes. */
    public static native int classWord(Object object);

    /** The high half of the class word. */
    public static native int tag(Object object);

    /** Implements all of {@link System#arraycopy}. */
    public static void arraycopy(Object source, int from, Object target, int to, int length) {
        Copying.copyElements(source, from, target, to, length);
    }

    public static int identityHashCode(Object object) {
        return object == null ? 0 : Monitor.identityHash(object);
    }

    /** Gives the program's string literal that equals the text, or null. */
    public static String literal(String text) {
        String[] literals = Tables.literals();
        int hash = text.hashCode();
        int low = 0;
        int high = literals.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (literals[middle].hashCode() < hash) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        for (; low < literals.length && literals[low].hashCode() == hash; low++) {
            if (literals[low].equals(text)) {
                return literals[low];
            }
        }
        return null;
    }

    /** Gives the class with a name such as {@code "pkg.Outer$Inner"}, not yet initialised, or null. */
    public static Class<?> findClass(String name) {
        for (Class<?> type : Tables.named()) {
            if (type.getName().equals(name)) {
                return type;
            }
        }
        Tables.checkLoadable(name);
        return null;
    }
}
