import java.io.*;
import java.security.*;
import java.util.*;
import java.util.zip.*;

/** Base64, checksums, digests, and compression there and back. */
public class Packing {
    /** Made by zlib, with a dynamic block. */
    static final String FOREIGN =
        "eNoVjskBACEIA1uhBIEsSv+N7eSFQo45kaHYyIn6oie0MYqXkedEFlPiimKRoKmP+Ta6hB43Oon5FF9tfHdi0A3z8r/s"
        + "H/dFt+NcjHlIyCQqnZlFeLZb5LrPvWOAMcmFKJ/MAGEdU6SJ62xUH0XpJGQ4avy63j1fF13b0eQbGvImr0Vyu6Mvbf3o"
        + "7YVABxaZSg2fBKkGZt3JH/FvOAM=";

    static byte[] sample(int length, int variety) {
        Random random = new Random(length);
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = i > 99 && variety < 256 && i % 64 < 40
                ? bytes[i - 99] : (byte) random.nextInt(variety);
        }
        return bytes;
    }

    static String hex(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (byte b : bytes) {
            text.append(Integer.toHexString(b & 0xff | 0x100), 1, 3);
        }
        return text.toString();
    }

    public static void main(String[] args) {
        for (String name
                : new String[] {"MD5", "SHA-1", "SHA-224", "SHA-256", "SHA-384", "SHA-512", "none"}) {
            for (int length : new int[] {0, 55, 56, 112, 300}) {
                show(() -> hex(MessageDigest.getInstance(name).digest(sample(length, 256))));
            }
        }
        for (Checksum checksum : new Checksum[] {new CRC32(), new CRC32C(), new Adler32()}) {
            checksum.update(sample(3000, 256));
            show(checksum::getValue);
        }
        for (int length : new int[] {0, 1, 2, 57, 58}) {
            byte[] bytes = sample(length, 256);
            show(() -> Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
            show(() -> Base64.getMimeEncoder().encodeToString(bytes));
            show(() -> hex(Base64.getMimeDecoder().decode(Base64.getMimeEncoder().encode(bytes))));
        }
        for (String text : new String[] {"QQ", "QQ=", "Q", "QUJDR", "QQ==Q", "Q Q=", "=QQQ", "QUI="}) {
            show(() -> hex(Base64.getDecoder().decode(text)));
        }
        byte[] foreign = Base64.getDecoder().decode(FOREIGN);
        show(() -> new String(inflate(foreign, 1)));
        show(() -> inflate(Arrays.copyOf(foreign, 50), 9));
        show(() -> inflate(new byte[] {0x78, (byte) 0x9c, 7}, 9));
        show(() -> inflate(new byte[9], 9));
        show(() -> hex(deflate("abcabcabc!".getBytes(), -1)));
        for (byte[] bytes : new byte[][] {new byte[0], new byte[70000], sample(5000, 9), sample(900, 256)}) {
            for (int level : new int[] {0, 1, 9}) {
                show(() -> Arrays.equals(bytes, inflate(deflate(bytes, level), 512)));
            }
        }
        show(() -> deflate(sample(5000, 9), 6).length < 1700);
        show(Packing::gzip);
        show(Packing::zip);
    }

    static byte[] deflate(byte[] bytes, int level) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed, new Deflater(level))) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static byte[] inflate(byte[] packed, int chunk) throws IOException {
        return new InflaterInputStream(
            new ByteArrayInputStream(packed), new Inflater(), chunk).readAllBytes();
    }

    static Object gzip() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (String member : new String[] {"first ", "second"}) {
            try (OutputStream out = new GZIPOutputStream(packed, true)) {
                out.write(member.getBytes());
                out.flush();
            }
        }
        InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray()));
        return all(hex(packed.toByteArray()), new String(in.readAllBytes()));
    }

    static Object zip() throws IOException {
        File file = File.createTempFile("packing", ".zip");
        file.deleteOnExit();
        try (ZipOutputStream out = new ZipOutputStream(new FileOutputStream(file))) {
            ZipEntry folder = new ZipEntry("d/");
            folder.setMethod(ZipEntry.STORED);
            folder.setSize(0);
            folder.setCrc(0);
            out.putNextEntry(folder);
            out.putNextEntry(new ZipEntry("d/\u00e9"));
            out.write(sample(2000, 5));
            out.setComment("note");
        }
        List<Object> seen = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(new FileInputStream(file)); ZipFile zip =
                new ZipFile(file)) {
            for (ZipEntry entry; (entry = in.getNextEntry()) != null;) {
                boolean same = Arrays.equals(in.readAllBytes(), zip.getInputStream(entry).readAllBytes());
                seen.add(all(entry, entry.getSize(), entry.getCrc(), same));
            }
            return all(seen, zip.getComment(), zip.getEntry("d"), zip.size());
        }
    }

    interface Case {
        Object run() throws Exception;
    }

    /** Prints the result or the exception, with whatever is not printable ASCII as a code. */
    static void show(Case test) {
        String text;
        try {
            text = String.valueOf(test.run());
        } catch (Exception e) {
            text = e.toString();
        }
        StringBuilder line = new StringBuilder();
        for (char c : text.toCharArray()) {
            line.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
        }
        System.out.println(line);
    }

    static List<Object> all(Object... values) {
        return Arrays.asList(values);
    }
}
