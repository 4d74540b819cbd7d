import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads the library's declarations as lines of a class, a member and its flags. Prints those that would
 * refuse a use which the JDK's allow.
 */
public class Declarations {
    public static void main(String[] args) {
        new BufferedReader(new InputStreamReader(System.in)).lines().forEach(Declarations::check);
    }

    static final Map<Class<?>, Map<String, Integer>> MEMBERS = new HashMap<>();

    static void check(String line) {
        String[] words = line.split(" ");
        Class<?> type;
        try {
            type = Class.forName(words[0].replace('/', '.'), false, null);
        } catch (ClassNotFoundException own) {
            return;
        }
        int ours = Integer.parseInt(words[2]);
        int theirs = words[1].equals("class") ? type.getModifiers() : members(type).getOrDefault(words[1], 0);
        boolean isClosed = Modifier.isFinal(type.getModifiers()) && words[1].contains("(");
        boolean fits = reach(ours) >= reach(theirs)
            && (ours & ~theirs & (isClosed ? 0 : Modifier.FINAL)) == 0
            && ((ours ^ theirs) & Modifier.INTERFACE) == 0;
        if (reach(type.getModifiers()) > 0 && reach(theirs) > 0 && !fits) {
            System.out.println(line + " is " + Modifier.toString(theirs));
        }
    }

    static int reach(int flags) {
        return Modifier.isPublic(flags) ? 2 : Modifier.isProtected(flags) ? 1 : 0;
    }

    /** The flags of those that it declares or inherits from a class. */
    static Map<String, Integer> members(Class<?> type) {
        if (type != null && !MEMBERS.containsKey(type)) {
            Map<String, Integer> all = new HashMap<>(members(type.getSuperclass()));
            all.keySet().removeIf(name -> name.startsWith("<init>"));
            for (Field field : type.getDeclaredFields()) {
                all.put(field.getName() + field.getType().descriptorString(), field.getModifiers());
            }
            for (Method method : type.getDeclaredMethods()) {
                String descriptor = descriptor(method.getReturnType(), method.getParameterTypes());
                all.put(method.getName() + descriptor, method.getModifiers());
            }
            for (Constructor<?> each : type.getDeclaredConstructors()) {
                all.put("<init>" + descriptor(void.class, each.getParameterTypes()), each.getModifiers());
            }
            MEMBERS.put(type, all);
        }
        return MEMBERS.getOrDefault(type, Map.of());
    }

    static String descriptor(Class<?> result, Class<?>[] parameters) {
        return MethodType.methodType(result, parameters).descriptorString();
    }
}
