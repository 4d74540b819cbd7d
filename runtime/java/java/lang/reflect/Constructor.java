package java.lang.reflect;

import tagfree.vm.Tables;

/** A class's constructor without parameters, which is the only kind that reflection reaches. */
public final class Constructor<T> extends AccessibleObject {
    private final Class<T> type;

    /** Not in the platform: only Class may call this. */
    public Constructor(Class<T> type) {
        this.type = type;
    }

    public Class<T> getDeclaringClass() {
        return type;
    }

    public String getName() {
        return type.getName();
    }

    public int getParameterCount() {
        return 0;
    }

    public Class<?>[] getParameterTypes() {
        return new Class<?>[0];
    }

    public T newInstance(Object... arguments)
        throws InstantiationException, IllegalAccessException, InvocationTargetException {
        if (arguments != null && arguments.length > 0) {
            throw new IllegalArgumentException("wrong number of arguments");
        }
        if (!Tables.canConstruct(type)) {
            throw new InstantiationException();
        }
        // A failure of the class's initialiser is not wrapped.
        Tables.initialize(type);
        try {
            return type.cast(Tables.construct(type));
        } catch (Throwable thrown) {
            throw new InvocationTargetException(thrown);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Constructor<?> constructor && constructor.type == type;
    }

    @Override
    public int hashCode() {
        return getName().hashCode();
    }

    @Override
    public String toString() {
        return getName() + "()";
    }
}
