package java.util.zip;

/** The check of zip, gzip and Ethernet. */
public class CRC32 extends Crc implements Checksum {
    private static final int[] TABLE = table(0xedb88320);

    public CRC32() {
        super(TABLE);
    }
}
