import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Writes the class library's tables, from the answers of the running JDK's public API. With JDK 17:
 *
 * <pre>
 * javac -d target/generators runtime/generators/*.java
 * java -cp target/generators Generate runtime/java
 * </pre>
 */
public final class Generate {
    private Generate() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1 || Runtime.version().feature() != 17) {
            System.err.println("error: run this on JDK 17, with the library's folder as the one argument");
            System.exit(2);
        }
        Locale.setDefault(Locale.US);
        List<SourceFile> files = List.of(UnicodeTables.make(), NormalizerTables.make(),
            LocaleTables.numbers(), LocaleTables.dates(), LocaleTables.currencies(), LocaleTables.names(),
            ZoneTables.make());
        for (SourceFile file : files) {
            file.writeUnder(Path.of(arguments[0]));
        }
    }
}
