package tagfree.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import tagfree.vm.Host;

/** The channel to a file of the host. */
public final class HostChannel extends FileChannel {
    private static final int CHUNK = 1 << 14;

    private final OpenFile file;
    private final int flags;

    public HostChannel(OpenFile file, int flags) {
        this.file = file;
        this.flags = flags;
    }

    /** Opens with the flags that the options stand for, added to those given. */
    public static HostChannel open(Path path, OpenOption[] options, int flags) throws IOException {
        boolean fleeting = false;
        for (OpenOption option : options) {
            flags |= flag(Objects.requireNonNull(option));
            fleeting |= option == StandardOpenOption.DELETE_ON_CLOSE;
        }
        if ((flags & Host.APPEND) != 0 && (flags & (Host.READ | Host.TRUNCATE)) != 0) {
            String clash = (flags & Host.READ) != 0 ? "READ + APPEND" : "APPEND + TRUNCATE_EXISTING";
            throw new IllegalArgumentException(clash + " not allowed");
        }
        flags = (flags & Host.WRITE) == 0 ? Host.READ : flags;
        byte[] name = UnixPath.hostName(path);
        OpenFile file = new OpenFile((int) UnixPath.check(Host.open(name, flags), path));
        if (fleeting) {
            Host.remove(name);
        }
        return new HostChannel(file, flags);
    }

    private static int flag(OpenOption option) {
        if (!(option instanceof StandardOpenOption standard)) {
            return 0;
        }
        return switch (standard) {
            case READ -> Host.READ;
            case WRITE -> Host.WRITE;
            case APPEND -> Host.WRITE | Host.APPEND;
            case TRUNCATE_EXISTING -> Host.TRUNCATE;
            case CREATE -> Host.CREATE;
            case CREATE_NEW -> Host.CREATE | Host.NEW;
            default -> 0;
        };
    }

    /** The file, if it is open for all that the flags ask. */
    private OpenFile openFor(int wanted) throws IOException {
        if (!isOpen()) {
            throw new ClosedChannelException();
        }
        if ((flags & wanted) != wanted) {
            throw wanted == Host.READ ? new NonReadableChannelException() : new NonWritableChannelException();
        }
        return file;
    }

    @Override
    public boolean isOpen() {
        return file.valid();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        byte[] bytes = new byte[target.remaining()];
        int count = openFor(Host.READ).read(bytes, 0, bytes.length);
        target.put(bytes, 0, Math.max(count, 0));
        return count;
    }

    @Override
    public int write(ByteBuffer source) throws IOException {
        openFor(Host.WRITE);
        byte[] bytes = new byte[source.remaining()];
        source.get(bytes);
        file.write(bytes, 0, bytes.length);
        return bytes.length;
    }

    @Override
    public int read(ByteBuffer target, long position) throws IOException {
        return elsewhere(position, target, true);
    }

    @Override
    public int write(ByteBuffer source, long position) throws IOException {
        return elsewhere(position, source, false);
    }

    private synchronized int elsewhere(long position, ByteBuffer buffer, boolean reading) throws IOException {
        long home = position();
        position(position);
        try {
            return reading ? read(buffer) : write(buffer);
        } finally {
            position(home);
        }
    }

    @Override
    public long transferTo(long position, long count, WritableByteChannel target) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK);
        long done = 0;
        while (read(chunk.clear().limit((int) Math.min(CHUNK, count - done)), position + done) > 0) {
            done += target.write(chunk.flip());
        }
        return done;
    }

    @Override
    public long transferFrom(ReadableByteChannel source, long position, long count) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK);
        long done = 0;
        while (position <= size()
                && source.read(chunk.clear().limit((int) Math.min(CHUNK, count - done))) > 0) {
            done += write(chunk.flip(), position + done);
        }
        return done;
    }

    @Override
    public long position() throws IOException {
        return (flags & Host.APPEND) != 0 ? size() : openFor(0).position();
    }

    @Override
    public FileChannel position(long position) throws IOException {
        if (position < 0) {
            throw new IllegalArgumentException();
        }
        openFor(0).seek(position, Host.FROM_START);
        return this;
    }

    @Override
    public long size() throws IOException {
        return openFor(0).length();
    }

    @Override
    public FileChannel truncate(long size) throws IOException {
        if (size < 0) {
            throw new IllegalArgumentException("Negative size");
        }
        openFor(Host.WRITE).setLength(Math.min(size, size()));
        return this;
    }

    /** Every write has already reached the host. */
    @Override
    public void force(boolean metadata) throws IOException {
        openFor(0);
    }
}
