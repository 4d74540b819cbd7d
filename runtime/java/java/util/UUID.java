package java.util;

import java.io.Serializable;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** A 128-bit identifier, laid out as in RFC 4122. */
@SuppressWarnings("serial")
public final class UUID implements Serializable, Comparable<UUID> {
    private static final int TEXT_LENGTH = 36;
    private final long high;
    private final long low;

    public UUID(long high, long low) {
        this.high = high;
        this.low = low;
    }

    private static UUID stamped(long high, long low, int version) {
        return new UUID(high & ~0xf000L | version << 12, low & -1L >>> 2 | Long.MIN_VALUE);
    }

    /** The machine has no entropy: these differ within a run, and repeat from one run to the next. */
    public static UUID randomUUID() {
        return stamped(SplittableRandom.freshSeed(), SplittableRandom.freshSeed(), 4);
    }

    public static UUID nameUUIDFromBytes(byte[] name) {
        byte[] digest;
        try {
            digest = MessageDigest.getInstance("MD5").digest(name);
        } catch (NoSuchAlgorithmException impossible) {
            throw new InternalError(impossible);
        }
        long[] halves = new long[2];
        for (int i = 0; i < digest.length; i++) {
            halves[i / Long.BYTES] = halves[i / Long.BYTES] << Byte.SIZE | digest[i] & 0xff;
        }
        return stamped(halves[0], halves[1], 3);
    }

    public static UUID fromString(String text) {
        if (text.length() > TEXT_LENGTH) {
            throw new IllegalArgumentException("UUID string too large");
        }
        String[] fields = text.split("-", -1);
        if (fields.length != 5) {
            throw new IllegalArgumentException("Invalid UUID string: " + text);
        }
        return new UUID(field(fields[0], 32) << 32 | field(fields[1], 16) << 16 | field(fields[2], 16),
                field(fields[3], 16) << 48 | field(fields[4], 48));
    }

    private static long field(String digits, int bits) {
        return Long.parseLong(digits, 0, digits.length(), 16) & -1L >>> -bits;
    }

    public long getMostSignificantBits() {
        return high;
    }

    public long getLeastSignificantBits() {
        return low;
    }

    public int version() {
        return (int) high >> 12 & 0xf;
    }

    public int variant() {
        int leading = (int) (low >>> 61);
        return leading < 4 ? 0 : leading < 6 ? 2 : leading;
    }

    private void requireTimeBased() {
        if (version() != 1) {
            throw new UnsupportedOperationException("Not a time-based UUID");
        }
    }

    public long timestamp() {
        requireTimeBased();
        return (high & 0xfff) << 48 | (high >> 16 & 0xffff) << 32 | high >>> 32;
    }

    public int clockSequence() {
        requireTimeBased();
        return (int) (low >>> 48) & 0x3fff;
    }

    public long node() {
        requireTimeBased();
        return low & -1L >>> 16;
    }

    @Override
    public int compareTo(UUID other) {
        return high != other.high ? Long.compare(high, other.high) : Long.compare(low, other.low);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof UUID that && high == that.high && low == that.low;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(high ^ low);
    }

    @Override
    public String toString() {
        HexFormat hex = HexFormat.of();
        return hex.toHexDigits(high >>> 32, 8) + "-" + hex.toHexDigits(high >>> 16, 4) + "-"
                + hex.toHexDigits(high, 4) + "-" + hex.toHexDigits(low >>> 48, 4) + "-"
                + hex.toHexDigits(low, 12);
    }
}
