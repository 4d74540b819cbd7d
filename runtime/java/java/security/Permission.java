package java.security;

import java.io.Serializable;

/** A right. Classes make these as they initialise, although no security manager ever checks one. */
public abstract class Permission implements Guard, Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;

    public Permission(String name) {
        this.name = name;
    }

    public final String getName() {
        return name;
    }

    public abstract String getActions();

    public abstract boolean implies(Permission other);

    /** Without a security manager, everything is allowed. */
    @Override
    public void checkGuard(Object object) {}

    @Override
    public abstract boolean equals(Object other);

    @Override
    public abstract int hashCode();

    @Override
    public String toString() {
        String actions = getActions() == null || getActions().isEmpty() ? "" : " \"" + getActions() + "\"";
        return "(\"" + getClass().getName() + "\" \"" + name + "\"" + actions + ")";
    }
}
