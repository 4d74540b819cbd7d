package java.lang;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import tagfree.io.LocalUrls;
import tagfree.io.PathText;
import tagfree.vm.Resources;
import tagfree.vm.Vm;

/** Finds the resources and the named classes that were linked into the program. It cannot define a class. */
public abstract class ClassLoader {
    private static final class Application extends ClassLoader {
        static final ClassLoader INSTANCE = new Application();

        Application() {
            super("app", null);
        }

        @Override
        public InputStream getResourceAsStream(String path) {
            byte[] bytes = Resources.read(PathText.withoutDots(path), 0);
            return bytes == null ? null : new ByteArrayInputStream(bytes);
        }

        @Override
        protected URL findResource(String path) {
            String file = PathText.withoutDots(path);
            return Resources.exists(file, 0) ? LocalUrls.ofResource(file, 0) : null;
        }

        @Override
        protected Enumeration<URL> findResources(String path) {
            String file = PathText.withoutDots(path);
            List<URL> urls = new ArrayList<>();
            while (Resources.exists(file, urls.size())) {
                urls.add(LocalUrls.ofResource(file, urls.size()));
            }
            return Collections.enumeration(urls);
        }
    }

    private final String name;
    private final ClassLoader parent;

    protected ClassLoader() {
        this(getSystemClassLoader());
    }

    protected ClassLoader(ClassLoader parent) {
        this(null, parent);
    }

    protected ClassLoader(String name, ClassLoader parent) {
        this.name = name;
        this.parent = parent;
    }

    public static ClassLoader getSystemClassLoader() {
        return Application.INSTANCE;
    }

    public static ClassLoader getPlatformClassLoader() {
        return Application.INSTANCE;
    }

    public static URL getSystemResource(String path) {
        return getSystemClassLoader().getResource(path);
    }

    public static Enumeration<URL> getSystemResources(String path) throws IOException {
        return getSystemClassLoader().getResources(path);
    }

    public static InputStream getSystemResourceAsStream(String path) {
        return getSystemClassLoader().getResourceAsStream(path);
    }

    protected static boolean registerAsParallelCapable() {
        return true;
    }

    public String getName() {
        return name;
    }

    public final ClassLoader getParent() {
        return parent;
    }

    public Class<?> loadClass(String className) throws ClassNotFoundException {
        return loadClass(className, false);
    }

    protected Class<?> loadClass(String className, boolean resolve) throws ClassNotFoundException {
        Class<?> type = findLoadedClass(className);
        return type != null ? type : findClass(className);
    }

    protected final Class<?> findLoadedClass(String className) {
        return Vm.findClass(className);
    }

    protected Class<?> findClass(String className) throws ClassNotFoundException {
        throw new ClassNotFoundException(className);
    }

    public URL getResource(String path) {
        URL inherited = parent == null ? null : parent.getResource(path);
        return inherited != null ? inherited : findResource(path);
    }

    public Enumeration<URL> getResources(String path) throws IOException {
        List<URL> urls = parent == null ? new ArrayList<>() : Collections.list(parent.getResources(path));
        urls.addAll(Collections.list(findResources(path)));
        return Collections.enumeration(urls);
    }

    public InputStream getResourceAsStream(String path) {
        URL url = getResource(path);
        try {
            return url == null ? null : url.openStream();
        } catch (IOException e) {
            return null;
        }
    }

    protected URL findResource(String path) {
        return null;
    }

    protected Enumeration<URL> findResources(String path) throws IOException {
        URL url = findResource(path);
        return Collections.enumeration(url == null ? List.of() : List.of(url));
    }

    public Stream<URL> resources(String path) {
        try {
            return Collections.list(getResources(path)).stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected final Class<?> findSystemClass(String className) throws ClassNotFoundException {
        return getSystemClassLoader().loadClass(className);
    }

    protected Object getClassLoadingLock(String className) {
        return this;
    }

    /** Every class was linked before the program started. */
    protected final void resolveClass(Class<?> type) {
        Objects.requireNonNull(type);
    }
}
