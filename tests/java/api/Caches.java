import java.lang.ref.Cleaner;
import java.lang.ref.PhantomReference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.text.MessageFormat;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.ResourceBundle.Control;
import java.util.ServiceLoader;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.logging.Formatter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;

/** What an application sets up around its work: references, caches, bundles, services and a log. */
public class Caches {
    public static class Texts extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new Object[][] {{"hello", "Hello, {0}"}, {"files", "{0,choice,0#none|1#one|1<{0} files}"}};
        }
    }

    public static class Texts_de extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new Object[][] {{"hello", "Hallo, {0}"}};
        }
    }

    interface Plugin {}

    public static void main(String[] args) throws Exception {
        references();
        bundles();
        log();
    }

    static void references() throws InterruptedException {
        StringBuilder held = new StringBuilder("held");
        ReferenceQueue<Object> queue = new ReferenceQueue<>();
        WeakReference<Object> weak = new WeakReference<>(held, queue);
        SoftReference<Object> soft = new SoftReference<>(held);
        System.gc();
        System.out.println(weak.get() + " " + soft.refersTo(held) + " " + queue.remove(5));
        System.out.println(new PhantomReference<>(held, queue).get());
        System.out.println(weak.enqueue() + " " + weak.enqueue() + " " + (queue.poll() == weak));
        System.out.println(weak.get());

        Cleaner.Cleanable cleanable = Cleaner.create().register(held, () -> System.out.println("cleaned"));
        cleanable.clean();
        cleanable.clean();

        Map<String, Integer> counts = new WeakHashMap<>();
        for (String word : new String[] {"to", "be", "or", "not", "to", "be", null}) {
            counts.merge(word, 1, Integer::sum);
        }
        counts.keySet().removeIf("or"::equals);
        System.out.println(counts + " " + held);
    }

    static void bundles() throws ClassNotFoundException {
        System.out.println(Class.forName("Caches$Texts_de").getSuperclass());
        for (Locale locale : new Locale[] {Locale.US, Locale.GERMANY}) {
            ResourceBundle texts = ResourceBundle.getBundle("Caches$Texts", locale);
            System.out.println(MessageFormat.format(texts.getString("hello"), texts.getLocale()));
            System.out.println(MessageFormat.format(texts.getString("files"), 1200));
            System.out.println(new TreeSet<>(texts.keySet()));
        }
        Control onlyProperties = Control.getNoFallbackControl(Control.FORMAT_PROPERTIES);
        System.out.println(onlyProperties.getCandidateLocales("texts", new Locale("de", "CH", "x")));
        try {
            ResourceBundle.getBundle("Caches$Texts", Locale.FRANCE, onlyProperties);
        } catch (MissingResourceException e) {
            System.out.println(e.getMessage());
        }
        try {
            ResourceBundle.getBundle("absent", Locale.US);
        } catch (MissingResourceException e) {
            System.out.println(e.getMessage());
        }
        System.out.println(ServiceLoader.load(Plugin.class).findFirst());
    }

    static void log() {
        StreamHandler handler = new StreamHandler(System.out, new Formatter() {
            @Override
            public String format(LogRecord record) {
                return String.format("%-7s %s %s.%s: %s %s%n", record.getLevel(), record.getLoggerName(),
                        record.getSourceClassName(), record.getSourceMethodName(), formatMessage(record),
                        record.getThrown());
            }
        });
        handler.setLevel(Level.ALL);
        Logger parent = Logger.getLogger("app");
        parent.setUseParentHandlers(false);
        parent.addHandler(handler);
        Logger child = Logger.getLogger("app.store");
        child.fine("hidden");
        parent.setLevel(Level.FINER);
        child.fine(() -> "shown");
        child.log(Level.INFO, "{0} of {1}", new Object[] {3, 4000});
        child.log(Level.SEVERE, "failed", new IllegalStateException("full"));
        child.entering("Store", "open", "name");
        handler.flush();
    }
}
