package java.util;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import tagfree.vm.Vm;

/** Messages and other values by key, chosen by locale from the program's classes and properties files. */
public abstract class ResourceBundle {
    /** By bundle name; null stands for one that does not exist. */
    private static final HashMap<String, ResourceBundle> LOADED = new HashMap<>();

    protected ResourceBundle parent;
    private String baseName;
    private Locale locale;

    public ResourceBundle() {}

    protected abstract Object handleGetObject(String key);

    public abstract Enumeration<String> getKeys();

    public String getBaseBundleName() {
        return baseName;
    }

    public Locale getLocale() {
        return locale;
    }

    protected void setParent(ResourceBundle parent) {
        this.parent = parent;
    }

    public final String getString(String key) {
        return (String) getObject(key);
    }

    public final String[] getStringArray(String key) {
        return (String[]) getObject(key);
    }

    public final Object getObject(String key) {
        Object value = handleGetObject(key);
        if (value != null || parent != null) {
            return value != null ? value : parent.getObject(key);
        }
        String type = getClass().getName();
        throw new MissingResourceException(
            "Can't find resource for bundle " + type + ", key " + key, type, key);
    }

    public boolean containsKey(String key) {
        return handleKeySet().contains(Objects.requireNonNull(key))
            || parent != null && parent.containsKey(key);
    }

    public Set<String> keySet() {
        Set<String> keys = new HashSet<>();
        for (ResourceBundle bundle = this; bundle != null; bundle = bundle.parent) {
            keys.addAll(bundle.handleKeySet());
        }
        return keys;
    }

    protected Set<String> handleKeySet() {
        Set<String> keys = new HashSet<>();
        for (String key : Collections.list(getKeys())) {
            if (handleGetObject(key) != null) {
                keys.add(key);
            }
        }
        return keys;
    }

    /** A bundle's own keys, and then those that only its ancestors have. */
    final Enumeration<String> withInheritedKeys(Set<String> own) {
        Set<String> keys = new LinkedHashSet<>(own);
        if (parent != null) {
            keys.addAll(Collections.list(parent.getKeys()));
        }
        return Collections.enumeration(keys);
    }

    public static final ResourceBundle getBundle(String baseName) {
        return getBundle(baseName, Locale.getDefault());
    }

    public static ResourceBundle getBundle(String baseName, Locale locale, ClassLoader loader) {
        Objects.requireNonNull(loader);
        return getBundle(baseName, locale);
    }

    public static final ResourceBundle getBundle(String baseName, Locale locale) {
        ResourceBundle bundle = chain(Objects.requireNonNull(baseName), locale);
        if ((bundle == null || bundle.locale.equals(Locale.ROOT)) && !locale.equals(Locale.ROOT)) {
            bundle = chain(baseName, Locale.getDefault());
        }
        if (bundle == null) {
            throw new MissingResourceException(
                "Can't find bundle for base name " + baseName + ", locale " + locale,
                    baseName + "_" + locale, "");
        }
        return bundle;
    }

    public static final synchronized void clearCache() {
        LOADED.clear();
    }

    public static final void clearCache(ClassLoader loader) {
        clearCache();
    }

    /** The most specific bundle for a locale, linked to the more general ones; or null. */
    private static synchronized ResourceBundle chain(String baseName, Locale locale) {
        Locale[] candidates = {
            Locale.ROOT, new Locale(locale.getLanguage()), new Locale(
                locale.getLanguage(), locale.getCountry()),
            new Locale(locale.getLanguage(), locale.getCountry(), locale.getVariant()),
        };
        ResourceBundle best = null;
        for (Locale candidate : candidates) {
            String name = candidate.equals(Locale.ROOT) ? baseName : baseName + "_" + candidate;
            if (!LOADED.containsKey(name)) {
                ResourceBundle fresh = load(name);
                if (fresh != null) {
                    fresh.baseName = baseName;
                    fresh.locale = candidate;
                    fresh.parent = fresh.parent == null ? best : fresh.parent;
                }
                LOADED.put(name, fresh);
            }
            best = LOADED.get(name) == null ? best : LOADED.get(name);
        }
        return best;
    }

    @SuppressWarnings("deprecation")
    private static ResourceBundle load(String name) {
        Class<?> type = Vm.findClass(name);
        try {
            if (type != null && ResourceBundle.class.isAssignableFrom(type)) {
                return (ResourceBundle) type.newInstance();
            }
            byte[] bytes = Vm.resource(name.replace('.', '/') + ".properties");
            return bytes == null ? null : new PropertyResourceBundle(new ByteArrayInputStream(bytes));
        } catch (ReflectiveOperationException | IOException e) {
            MissingResourceException missing =
                new MissingResourceException("Can't load bundle " + name, name, "");
            missing.initCause(e);
            throw missing;
        }
    }
}
