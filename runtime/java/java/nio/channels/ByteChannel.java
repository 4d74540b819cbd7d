package java.nio.channels;

/** A channel for both reading and writing. */
public interface ByteChannel extends ReadableByteChannel, WritableByteChannel {}
