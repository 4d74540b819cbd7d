package java.nio.file.attribute;

/** An attribute for a new file. The library offers none. */
public interface FileAttribute<T> {
    String name();

    T value();
}
