import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/**
 * Takes pairs of a source and a folder for its classes. Each source is compiled on its own, so that two may
 * use the same names, but they share one warm JVM. A folder appears only if its source compiles.
 */
public class CompileEach {
    public static void main(String[] args) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        for (int i = 0; i < args.length; i += 2) {
            Path classes = Path.of(args[i + 1]);
            Path partial = Files.createTempDirectory(Files.createDirectories(classes.getParent()), "partial");
            int status = javac.run(null, null, null, "--release", "17", "-g", "-encoding", "UTF-8", "-proc:none",
                "-nowarn", "-cp", partial.toString(), "-d", partial.toString(), args[i]);
            if (status == 0 && !Files.exists(classes)) {
                Files.move(partial, classes);
            }
        }
    }
}
