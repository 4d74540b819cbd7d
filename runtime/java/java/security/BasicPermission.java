package java.security;

/** A right with a dotted name, whose last part may be a wildcard. */
public abstract class BasicPermission extends Permission {
    private static final long serialVersionUID = 1L;

    public BasicPermission(String name) {
        super(name);
        if (name.isEmpty()) {
            throw new IllegalArgumentException("name can't be empty");
        }
    }

    public BasicPermission(String name, String actions) {
        this(name);
    }

    @Override
    public String getActions() {
        return "";
    }

    @Override
    public boolean implies(Permission other) {
        String name = getName();
        if (other == null || other.getClass() != getClass() || !name.equals("*") && !name.endsWith(".*")) {
            return equals(other);
        }
        return other.getName().length() >= name.length()
            && other.getName().startsWith(name.substring(0, name.length() - 1));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BasicPermission that && that.getClass() == getClass()
            && that.getName().equals(getName());
    }

    @Override
    public int hashCode() {
        return getName().hashCode();
    }
}
