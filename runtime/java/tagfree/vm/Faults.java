package tagfree.vm;

import tagfree.abi.Cause;

/** Makes the exceptions that the machine and compiled code throw by themselves. */
final class Faults {
    private Faults() {}

    /** Called by exceptions.s. Another fault in here abandons the call, so it must take no lock. */
    static Throwable exception(int cause, int index, Object array) {
        if (cause == Cause.NULL_POINTER) {
            return new NullPointerException();
        }
        if (cause == Cause.INDEX_OUT_OF_BOUNDS) {
            return outOfBounds(index, Types.length(array));
        }
        return cause == Cause.DIVIDE_BY_ZERO ? new ArithmeticException("/ by zero") : outOfMemory();
    }

    static OutOfMemoryError outOfMemory() {
        return new OutOfMemoryError("Java heap space");
    }

    @Cold
    static RuntimeException outOfBounds(int index, int length) {
        return new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
    }

    /** Throws for a length that is negative, or more than any object can hold. */
    @Cold
    static void badLength(int length) {
        if (length < 0) {
            throw new NegativeArraySizeException(Integer.toString(length));
        }
        if (length > Integer.MAX_VALUE - 2) {
            throw new OutOfMemoryError("Requested array size exceeds VM limit");
        }
        throw outOfMemory();
    }

    @Cold
    static void badCast(Object object, int classWord) {
        Class<?> from = object.getClass();
        Class<?> to = Types.classOf(classWord);
        String places = home(from) == home(to)
            ? from.getName() + " and " + to.getName() + " are in " + home(to)
            : from.getName() + " is in " + home(from) + "; " + to.getName() + " is in " + home(to);
        throw new ClassCastException(
            "class " + from.getName() + " cannot be cast to class " + to.getName() + " (" + places + ")");
    }

    private static String home(Class<?> type) {
        return type.isInLibrary()
            ? "module java.base of loader 'bootstrap'"
            : "unnamed module of loader 'app'";
    }

    @Cold
    static Throwable missingClass(String name) {
        return new NoClassDefFoundError(name).initCause(new ClassNotFoundException(name.replace('/', '.')));
    }

    @Cold
    static Throwable classFormat(String message) {
        return new ClassFormatError(message);
    }

    @Cold
    static Throwable unsupportedVersion(String message) {
        return new UnsupportedClassVersionError(message);
    }

    @Cold
    static Throwable missingMethod(String name) {
        return new NoSuchMethodError(name);
    }

    @Cold
    static Throwable missingField(String name) {
        return new NoSuchFieldError(name);
    }

    @Cold
    static Throwable missingNative(String name) {
        return new UnsatisfiedLinkError(name);
    }

    @Cold
    static Throwable abstractMethod(String name) {
        return new AbstractMethodError(name);
    }

    @Cold
    static Throwable incompatibleClass(String message) {
        return new IncompatibleClassChangeError(message);
    }

    @Cold
    static Throwable illegalAccess(String message) {
        return new IllegalAccessError(message);
    }

    @Cold
    static Throwable instantiation(String name) {
        return new InstantiationError(name);
    }

    @Cold
    static Throwable circularity(String name) {
        return new ClassCircularityError(name);
    }

    @Cold
    static Throwable bootstrapMethod(String message) {
        return new BootstrapMethodError(message);
    }

    /** Throws by itself if the receiver is null. */
    @Cold
    static Throwable notImplemented(Object receiver, Class<?> wanted) {
        return new IncompatibleClassChangeError("Class " + receiver.getClass().getName()
            + " does not implement the requested interface " + wanted.getName());
    }
}
