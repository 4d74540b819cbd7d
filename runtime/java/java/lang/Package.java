package java.lang;

/** A package. It has a name, and none of the details that a manifest could give. */
public class Package {
    /** All that have been asked for, linked by {@link #next}. */
    private static Package known;

    private final String name;
    private final Package next;

    private Package(String name, Package next) {
        this.name = name;
        this.next = next;
    }

    static synchronized Package named(String name) {
        for (Package each = known; each != null; each = each.next) {
            if (each.name.equals(name)) {
                return each;
            }
        }
        known = new Package(name, known);
        return known;
    }

    public String getName() {
        return name;
    }

    public String getImplementationTitle() {
        return null;
    }

    public String getImplementationVendor() {
        return null;
    }

    public String getImplementationVersion() {
        return null;
    }

    public String getSpecificationTitle() {
        return null;
    }

    public String getSpecificationVendor() {
        return null;
    }

    public String getSpecificationVersion() {
        return null;
    }

    public boolean isSealed() {
        return false;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return "package " + name;
    }
}
