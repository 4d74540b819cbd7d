import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.ServiceLoader;
import java.util.function.Supplier;

/** Reports what the class path holds. layouts.rs fills in the body. */
public class Layout {
    public static void main(String[] args) throws Exception {
        /* BODY */
        try {
            for (Runnable provider : ServiceLoader.load(Runnable.class)) {
                System.out.println(provider.getClass());
            }
        } catch (Error e) {
            System.out.println("a provider is unusable");
        }
    }

    static void show(Supplier<String> tag) {
        try {
            System.out.println(tag.get());
        } catch (LinkageError e) {
            System.out.println(e.getClass());
        }
    }

    static void list(String name) throws Exception {
        ClassLoader loader = Layout.class.getClassLoader();
        System.out.print(name + ": " + (loader.getResource(name) != null));
        for (URL url : Collections.list(loader.getResources(name))) {
            System.out.print(" " + Arrays.hashCode(url.openStream().readAllBytes()));
        }
        System.out.println();
    }
}
