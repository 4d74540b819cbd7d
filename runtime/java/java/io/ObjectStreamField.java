package java.io;

import java.util.Objects;

/** Names a serialized field. Classes make these as they initialise, whether or not they are serialized. */
public class ObjectStreamField {
    private final String name;
    private final Class<?> type;

    public ObjectStreamField(String name, Class<?> type) {
        this.name = Objects.requireNonNull(name);
        this.type = Objects.requireNonNull(type);
    }

    public ObjectStreamField(String name, Class<?> type, boolean unshared) {
        this(name, type);
    }

    public String getName() {
        return name;
    }

    public Class<?> getType() {
        return type;
    }
}
