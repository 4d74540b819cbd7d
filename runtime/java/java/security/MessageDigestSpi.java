package java.security;

import java.nio.ByteBuffer;

/** What an algorithm of {@link MessageDigest} implements. */
public abstract class MessageDigestSpi {
    public MessageDigestSpi() {}

    protected abstract void engineUpdate(byte b);

    protected abstract void engineUpdate(byte[] bytes, int offset, int length);

    protected abstract byte[] engineDigest();

    protected abstract void engineReset();

    protected int engineGetDigestLength() {
        return 0;
    }

    protected void engineUpdate(ByteBuffer source) {
        while (source.hasRemaining()) {
            engineUpdate(source.get());
        }
    }

    protected int engineDigest(byte[] target, int offset, int length) throws DigestException {
        if (length < engineGetDigestLength()) {
            throw new DigestException("partial digests not returned");
        }
        byte[] digest = engineDigest();
        System.arraycopy(digest, 0, target, offset, digest.length);
        return digest.length;
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
        return super.clone();
    }
}
