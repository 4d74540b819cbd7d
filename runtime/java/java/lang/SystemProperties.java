package java.lang;

import java.util.Properties;
import tagfree.io.HostFiles;

/** The system properties. The table is made only for a program that changes or lists them. */
final class SystemProperties {
    private static final String FIXED = """

        file.encoding=UTF-8
        file.separator=/
        java.class.path=
        java.class.version=61.0
        java.home=/
        java.io.tmpdir=.
        java.library.path=
        java.runtime.name=tagfree
        java.runtime.version=17
        java.specification.name=Java Platform API Specification
        java.specification.version=17
        java.vendor=tagfree
        java.version=17
        java.vm.name=tagfree
        java.vm.specification.version=17
        java.vm.vendor=tagfree
        java.vm.version=17
        native.encoding=UTF-8
        os.arch=tagfree
        os.name=Linux
        os.version=1
        path.separator=:
        user.country=US
        user.language=en
        user.name=guest
        """;

    private static Properties table;

    private SystemProperties() {}

    static String get(String key) {
        Properties current = table;
        return current == null ? initial(key) : current.getProperty(key);
    }

    static void replace(Properties properties) {
        table = properties;
    }

    static synchronized Properties table() {
        if (table == null) {
            Properties filled = new Properties();
            for (String line : TextBlocks.lines(FIXED.trim() + "\nline.separator=\nuser.dir=\nuser.home=")) {
                String key = line.substring(0, line.indexOf('='));
                filled.put(key, initial(key));
            }
            table = filled;
        }
        return table;
    }

    private static String initial(String key) {
        if (key.equals("line.separator")) {
            return System.lineSeparator();
        }
        if (key.equals("user.dir") || key.equals("user.home")) {
            return HostFiles.currentFolder();
        }
        int line = FIXED.indexOf("\n" + key + "=");
        return line < 0 ? null : FIXED.substring(line + key.length() + 2, FIXED.indexOf('\n', line + 1));
    }
}
