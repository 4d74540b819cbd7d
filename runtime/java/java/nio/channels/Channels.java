package java.nio.channels;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.util.Objects;

/** Streams over channels, and channels over streams. */
public final class Channels {
    private Channels() {}

    public static InputStream newInputStream(ReadableByteChannel channel) {
        Objects.requireNonNull(channel, "ch");
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] single = new byte[1];
                return read(single) < 0 ? -1 : single[0] & 0xff;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return channel.read(ByteBuffer.wrap(bytes, offset, length));
            }

            @Override
            public int available() throws IOException {
                long left = channel instanceof SeekableByteChannel file ? file.size() - file.position() : 0;
                return (int) Math.max(0, Math.min(left, Integer.MAX_VALUE));
            }

            @Override
            public void close() throws IOException {
                channel.close();
            }

        };
    }

    public static OutputStream newOutputStream(WritableByteChannel channel) {
        Objects.requireNonNull(channel, "ch");
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b});
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                for (ByteBuffer source = ByteBuffer.wrap(bytes, offset, length); source.hasRemaining();) {
                    channel.write(source);
                }
            }

            @Override
            public void close() throws IOException {
                channel.close();
            }

        };
    }

    private abstract static class OverStream implements Channel {
        private Closeable stream;

        OverStream(Closeable stream) {
            this.stream = Objects.requireNonNull(stream);
        }

        final byte[] scratch(ByteBuffer buffer) throws IOException {
            if (!isOpen()) {
                throw new ClosedChannelException();
            }
            return new byte[buffer.remaining()];
        }

        @Override
        public boolean isOpen() {
            return stream != null;
        }

        @Override
        public void close() throws IOException {
            Closeable closing = stream;
            stream = null;
            if (closing != null) {
                closing.close();
            }
        }
    }

    public static ReadableByteChannel newChannel(InputStream stream) {
        final class Reading extends OverStream implements ReadableByteChannel {
            Reading() {
                super(stream);
            }

            @Override
            public int read(ByteBuffer target) throws IOException {
                byte[] bytes = scratch(target);
                int count = stream.read(bytes);
                target.put(bytes, 0, Math.max(count, 0));
                return count;
            }
        }
        return new Reading();
    }

    public static WritableByteChannel newChannel(OutputStream stream) {
        final class Writing extends OverStream implements WritableByteChannel {
            Writing() {
                super(stream);
            }

            @Override
            public int write(ByteBuffer source) throws IOException {
                byte[] bytes = scratch(source);
                source.get(bytes);
                stream.write(bytes);
                return bytes.length;
            }
        }
        return new Writing();
    }

    public static Reader newReader(ReadableByteChannel channel, Charset charset) {
        return new InputStreamReader(newInputStream(channel), charset.newDecoder());
    }

    public static Reader newReader(ReadableByteChannel channel, CharsetDecoder decoder, int bufferSize) {
        return new InputStreamReader(newInputStream(channel), decoder);
    }

    public static Reader newReader(ReadableByteChannel channel, String charset) {
        return newReader(channel, Charset.forName(charset));
    }

    public static Writer newWriter(WritableByteChannel channel, CharsetEncoder encoder, int bufferSize) {
        return new OutputStreamWriter(newOutputStream(channel), encoder);
    }

    public static Writer newWriter(WritableByteChannel channel, Charset charset) {
        return new OutputStreamWriter(newOutputStream(channel), charset.newEncoder());
    }

    public static Writer newWriter(WritableByteChannel channel, String charset) {
        return newWriter(channel, Charset.forName(charset));
    }
}
