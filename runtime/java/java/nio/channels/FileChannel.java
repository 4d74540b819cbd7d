package java.nio.channels;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.Set;
import tagfree.io.HostChannel;

/** A channel to a file. It has neither locks nor mappings. */
public abstract class FileChannel implements SeekableByteChannel {
    protected FileChannel() {}

    public static FileChannel open(Path path, OpenOption... options) throws IOException {
        return HostChannel.open(path, options, 0);
    }

    public static FileChannel open(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        return open(path, options.toArray(new OpenOption[0]));
    }

    @Override
    public abstract FileChannel position(long position) throws IOException;

    @Override
    public abstract FileChannel truncate(long size) throws IOException;

    public abstract int read(ByteBuffer target, long position) throws IOException;

    public abstract int write(ByteBuffer source, long position) throws IOException;

    public abstract long transferTo(long position, long count, WritableByteChannel target) throws IOException;

    public abstract long transferFrom(ReadableByteChannel source, long position, long count)
        throws IOException;

    public abstract void force(boolean metadata) throws IOException;
}
