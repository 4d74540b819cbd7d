package java.io;

/** Chooses names in a folder. */
@FunctionalInterface
public interface FilenameFilter {
    boolean accept(File folder, String name);
}
