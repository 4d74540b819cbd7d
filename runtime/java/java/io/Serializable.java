package java.io;

/** Only a marker here: there are no object streams. */
public interface Serializable {}
