package java.lang;

import java.util.HashMap;
import tagfree.vm.Vm;

/** The interned strings that are not literals. They are never collected. */
final class InternTable {
    private static final HashMap<String, String> STRINGS = new HashMap<>();

    private InternTable() {}

    static String intern(String text) {
        String literal = Vm.literal(text);
        if (literal != null) {
            return literal;
        }
        synchronized (STRINGS) {
            String earlier = STRINGS.putIfAbsent(text, text);
            return earlier == null ? text : earlier;
        }
    }
}
