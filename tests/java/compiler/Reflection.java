import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;

// Class objects, classes found by name, and arrays whose types are known only at run time.
public class Reflection {
    interface Plugin {
        String name();
    }

    public static class OnlyNamed implements Plugin {
        static {
            System.out.println("OnlyNamed is initialised");
        }
        @Override
        public String name() {
            return "named";
        }
    }

    public static class Throwing {
        public Throwing() {
            throw new IllegalStateException("inside");
        }
    }

    public static class NeedsArgument {
        NeedsArgument(int ignored) {}
    }

    protected abstract static class Abstract {}

    enum Planet {
        MARS {
        },
        VENUS
    }

    record Point(int x) {}

    public static class Texts_de extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new Object[][] {{"yes", "ja"}};
        }
    }

    static void show(Callable<Object> action) {
        try {
            Object result = action.call();
            System.out.println(result instanceof Object[] array ? Arrays.deepToString(array) : result);
        } catch (InvocationTargetException thrown) {
            System.out.println("wrapped " + thrown.getCause());
        } catch (Exception thrown) {
            System.out.println(thrown);
        }
    }

    static Object make(String name) throws Exception {
        return Class.forName(name).getDeclaredConstructor().newInstance();
    }

    public static void main(String[] args) {
        class Local {}
        Class<?>[] types = {
            int.class,
            void.class,
            Object.class,
            Plugin.class,
            Abstract.class,
            Planet.class,
            Planet.MARS.getClass(),
            Point.class,
            Local.class,
            new Object(){}.getClass(),
            long[].class,
            Plugin[][].class,
            Local[].class,
        };
        for (Class<?> type : types) {
            System.out.println(type + " | " + type.getSimpleName() + " | " + type.getCanonicalName() + " | "
                + type.getTypeName() + " | " + type.getSuperclass() + " | " + type.getEnclosingClass() + " | "
                + Modifier.toString(type.getModifiers() & ~Modifier.FINAL) + " | " + type.getComponentType()
                + " | " + Arrays.toString(type.getInterfaces()) + " " + type.isEnum() + " "
                + type.isRecord() + " " + type.isAnonymousClass() + " " + type.isLocalClass() + " "
                + type.isMemberClass());
            StringBuilder below = new StringBuilder();
            for (Class<?> other : types) {
                below.append(type.isAssignableFrom(other) ? 'x' : '.');
            }
            System.out.println(below);
        }
        show(() -> Class.forName("Reflection$OnlyNamed", false, Reflection.class.getClassLoader()));
        show(() -> ((Plugin) make("Reflection$OnlyNamed")).name());
        show(() -> make("java.util.ArrayList"));
        show(() -> make("Reflection$Throwing"));
        show(() -> make("Reflection$NeedsArgument"));
        show(() -> make("Reflection$Abstract"));
        show(() -> make("no.such.Class"));
        show(() -> ResourceBundle.getBundle("Reflection$Texts", Locale.GERMANY).getString("yes"));
        show(() -> Class.forName("[[I") == int[][].class&& Class.forName("[Ljava.lang.String;")
                == args.getClass());
        show(Planet.class ::getEnumConstants);
        show(Point.class ::getEnumConstants);
        show(() -> Planet.valueOf("MARS").getDeclaringClass());
        show(() -> Enum.valueOf(Planet.class, "PLUTO"));
        show(() -> Integer.TYPE == int.class&& Plugin.class.isInstance((Plugin) () -> ""));
        show(() -> String.class.cast(1));
        show(() -> Array.newInstance(new Point(1).getClass(), 2, 1).getClass().getName());
        show(() -> Array.newInstance(short.class, 2, 3));
        show(() -> Array.newInstance(String.class, -1));
        show(() -> Array.get(new char[] {'c'}, 0) + " " + Array.getDouble(new byte[] {-1}, 0) + " "
            + Array.getLength(args));
        show(() -> {
            float[][] reals = {{0}};
            Array.set(reals[0], 0, 'a');
            return reals;
        });
        show(() -> Array.getInt(new long[1], 0));
        show(() -> ("lit" + args.length).intern() == "lit0");
    }
}
