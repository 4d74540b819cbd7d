import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.text.NumberFormat;
import java.text.ParseException;
import java.time.LocalDate;
import java.util.Calendar;
import java.util.Locale;
import java.util.Properties;
import java.util.Scanner;
import java.util.TimeZone;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.logging.FileHandler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import java.util.logging.MemoryHandler;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterOutputStream;

/** A program that reads its settings, logs to files, and asks about itself and its machine. */
public class Configured {
    public static void main(String[] args) throws Exception {
        logToFiles();
        settings();
        manifest();
        figures();
        surroundings();
    }

    static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    static void logToFiles() throws IOException {
        LogManager.getLogManager().readConfiguration(bytes("""
            .level = WARNING
            shop.level = FINE
            shop.handlers = java.util.logging.FileHandler
            java.util.logging.FileHandler.pattern = shop%g.log
            java.util.logging.FileHandler.limit = 100
            java.util.logging.FileHandler.count = 2
            java.util.logging.FileHandler.formatter = java.util.logging.SimpleFormatter
            java.util.logging.SimpleFormatter.format = %4$s %2$s %5$s%n
            """));
        Logger till = Logger.getLogger("shop.till");
        for (int sale = 0; sale < 7; sale++) {
            till.log(Level.FINE, "sale {0}", sale);
        }
        System.getLogger("shop.till").log(System.Logger.Level.ERROR, "out of {0}", "change");

        Logger door = Logger.getLogger("door");
        door.addHandler(new MemoryHandler(new FileHandler("door.log"), 2, Level.SEVERE));
        door.info("opened");
        door.warning("ajar");
        door.warning("forced");
        door.severe("broken");
        LogManager.getLogManager().reset();
        for (String name : new String[] {"shop1.log", "shop0.log", "door.log"}) {
            System.out.println(name + " " + Files.readAllLines(Path.of(name)));
            Files.delete(Path.of(name));
        }
    }

    static void settings() throws IOException {
        Properties saved = new Properties();
        saved.setProperty("a \"key\"", "<1 & 'é€\uD83D\uDE00'>");
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        saved.storeToXML(xml, "note", "US-ASCII");
        System.out.print(xml);
        Properties loaded = new Properties();
        loaded.loadFromXML(new ByteArrayInputStream(xml.toByteArray()));
        System.out.println(loaded.equals(saved));

        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (OutputStream inflating = new InflaterOutputStream(copy)) {
            new DeflaterInputStream(bytes(xml.toString().repeat(50))).transferTo(inflating);
        }
        System.out.println(copy.toString().equals(xml.toString().repeat(50)));
        System.out.println(new Scanner(Channels.newChannel(bytes(" 42 "))).nextInt());
    }

    static void manifest() throws IOException {
        Manifest manifest =
            new Manifest(bytes("Manifest-Version: 1.0\nmain-class: a.\n B\n\nName: a/\nSealed: true\n"));
        manifest.getMainAttributes().putValue("Class-Path", "library.jar ".repeat(13).trim());
        System.out.println(manifest.getMainAttributes().getValue(Attributes.Name.MAIN_CLASS));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        manifest.write(text);
        System.out.print(text.toString().replace('\r', '|'));

        Path path = Path.of("made.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(path), manifest)) {
            out.putNextEntry(new JarEntry("a/"));
        }
        try (JarInputStream in = new JarInputStream(Files.newInputStream(path))) {
            System.out.println(in.getManifest().equals(manifest) + " "
                + in.getNextJarEntry().getAttributes().entrySet() + " " + in.getNextJarEntry());
        }
        try (JarFile jar = new JarFile(path.toFile())) {
            System.out.println(jar.stream().toList() + " " + jar.getManifest().equals(manifest));
            System.out.println(jar.getJarEntry("a/").getAttributes().entrySet());
        }
        Files.delete(path);
    }

    static void figures() throws ParseException {
        for (NumberFormat.Style style : NumberFormat.Style.values()) {
            NumberFormat compact = NumberFormat.getCompactNumberInstance(Locale.US, style);
            for (int digits = 0; digits < 2; digits++) {
                compact.setMaximumFractionDigits(digits);
                for (long value : new long[] {0, 999, 1500, 2500, -12_345, 999_999, 7_654_321, 1L << 55}) {
                    System.out.print(compact.format(value) + ", ");
                }
                System.out.println(compact.parse(compact.format(1.26e9)));
            }
        }
        Calendar.Builder noon =
            new Calendar.Builder().setTimeZone(TimeZone.getTimeZone("GMT+2")).setTimeOfDay(12, 0, 0);
        System.out.println(noon.setDate(2024, Calendar.FEBRUARY, 30).build().toInstant());
        Calendar.Builder iso = new Calendar.Builder().setCalendarType("iso8601");
        System.out.println(iso.setWeekDate(2021, 1, Calendar.MONDAY).build().getTime());
        System.out.println(LocalDate.of(0, 1, 1).getEra());
    }

    static void surroundings() throws Exception {
        ClassValue<StringBuilder> names = new ClassValue<>() {
            @Override
            protected StringBuilder computeValue(Class<?> type) {
                return new StringBuilder(type.getSimpleName());
            }
        };
        System.out.println(names.get(int[].class) + " " + (names.get(Path.class) == names.get(Path.class)));
        StackWalker walker = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
        walker.forEach(frame -> System.out.println(frame.getMethodName()));
        System.out.println(walker.getCallerClass());
        System.out.println(new RuntimePermission("exit.*").implies(new RuntimePermission("exit.now")));
        System.out.println(SecureRandom.getInstance("SHA1PRNG").getAlgorithm());
        try {
            new ProcessBuilder("./absent", "-v").inheritIO().start();
        } catch (IOException e) {
            System.out.println(e.getMessage().split(":")[0]);
        }
    }
}
