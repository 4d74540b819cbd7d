package java.nio.file.attribute;

/** A way to read and change some attributes of one file. */
public interface FileAttributeView extends AttributeView {}
