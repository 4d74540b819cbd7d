package java.util;

import java.io.IOException;
import java.io.InputStream;
import tagfree.vm.Vm;

/** Messages and other values by key, chosen by locale from the program's classes and properties files. */
public abstract class ResourceBundle {
    /** By bundle name. */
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

    public static final ResourceBundle getBundle(String baseName, Control control) {
        return getBundle(baseName, Locale.getDefault(), control);
    }

    public static final ResourceBundle getBundle(String baseName, Locale locale) {
        return getBundle(baseName, locale, new Control());
    }

    public static final ResourceBundle getBundle(String baseName, Locale locale, Control control) {
        return getBundle(baseName, locale, ClassLoader.getSystemClassLoader(), control);
    }

    public static ResourceBundle getBundle(String baseName, Locale locale, ClassLoader loader) {
        return getBundle(baseName, locale, loader, new Control());
    }

    public static ResourceBundle getBundle(
            String baseName, Locale locale, ClassLoader loader, Control control) {
        Objects.requireNonNull(loader);
        ResourceBundle root = null;
        Locale wanted = Objects.requireNonNull(locale);
        for (; wanted != null; wanted = control.getFallbackLocale(baseName, wanted)) {
            ResourceBundle bundle = chain(baseName, wanted, loader, control);
            if (bundle != null && (!bundle.locale.equals(Locale.ROOT) || wanted.equals(Locale.ROOT))) {
                return bundle;
            }
            root = root == null ? bundle : root;
        }
        if (root == null) {
            String message = "Can't find bundle for base name " + baseName + ", locale " + locale;
            throw new MissingResourceException(message, baseName + "_" + locale, "");
        }
        return root;
    }

    public static final synchronized void clearCache() {
        LOADED.clear();
    }

    public static final void clearCache(ClassLoader loader) {
        clearCache();
    }

    /** The most specific bundle for a locale, linked to the more general ones; or null. */
    private static synchronized ResourceBundle chain(
            String baseName, Locale locale, ClassLoader loader, Control control) {
        List<Locale> candidates = control.getCandidateLocales(baseName, locale);
        ResourceBundle best = null;
        for (int i = candidates.size() - 1; i >= 0; i--) {
            Locale candidate = candidates.get(i);
            String name = control.toBundleName(baseName, candidate);
            ResourceBundle bundle = LOADED.get(name);
            if (bundle == null) {
                bundle = load(baseName, candidate, loader, control);
                if (bundle == null) {
                    continue;
                }
                bundle.baseName = baseName;
                bundle.locale = candidate;
                bundle.parent = bundle.parent == null ? best : bundle.parent;
                if (control.getTimeToLive(baseName, candidate) != Control.TTL_DONT_CACHE) {
                    LOADED.put(name, bundle);
                }
            }
            best = bundle;
        }
        return best;
    }

    private static ResourceBundle load(String baseName, Locale locale, ClassLoader loader, Control control) {
        try {
            for (String format : control.getFormats(baseName)) {
                ResourceBundle bundle = control.newBundle(baseName, locale, format, loader, false);
                if (bundle != null) {
                    return bundle;
                }
            }
            return null;
        } catch (ReflectiveOperationException | IOException e) {
            String name = control.toBundleName(baseName, locale);
            MissingResourceException missing =
                new MissingResourceException("Can't load bundle " + name, name, "");
            missing.initCause(e);
            throw missing;
        }
    }

    /** The steps of finding a bundle, for a program to override. A cached bundle never expires. */
    public static class Control {
        public static final List<String> FORMAT_DEFAULT = List.of("java.class", "java.properties");
        public static final List<String> FORMAT_CLASS = List.of("java.class");
        public static final List<String> FORMAT_PROPERTIES = List.of("java.properties");
        public static final long TTL_DONT_CACHE = -1;
        public static final long TTL_NO_EXPIRATION_CONTROL = -2;

        private List<String> formats = FORMAT_DEFAULT;
        private boolean fallsBack = true;

        protected Control() {}

        public static final Control getControl(List<String> formats) {
            if (!List.of(FORMAT_DEFAULT, FORMAT_CLASS, FORMAT_PROPERTIES).contains(formats)) {
                throw new IllegalArgumentException();
            }
            Control control = new Control();
            control.formats = List.copyOf(formats);
            return control;
        }

        public static final Control getNoFallbackControl(List<String> formats) {
            Control control = getControl(formats);
            control.fallsBack = false;
            return control;
        }

        public List<String> getFormats(String baseName) {
            Objects.requireNonNull(baseName);
            return formats;
        }

        public List<Locale> getCandidateLocales(String baseName, Locale locale) {
            Objects.requireNonNull(baseName);
            Set<Locale> candidates = new LinkedHashSet<>();
            candidates.add(new Locale(locale.getLanguage(), locale.getCountry(), locale.getVariant()));
            candidates.add(new Locale(locale.getLanguage(), locale.getCountry()));
            candidates.add(new Locale(locale.getLanguage()));
            candidates.add(Locale.ROOT);
            return new ArrayList<>(candidates);
        }

        public Locale getFallbackLocale(String baseName, Locale locale) {
            Objects.requireNonNull(baseName);
            return fallsBack && !locale.equals(Locale.getDefault()) ? Locale.getDefault() : null;
        }

        @SuppressWarnings("deprecation")
        public ResourceBundle newBundle(
                String baseName, Locale locale, String format, ClassLoader loader, boolean reload)
                throws IllegalAccessException, InstantiationException, IOException {
            String name = toBundleName(baseName, locale);
            if (FORMAT_CLASS.contains(format)) {
                Class<?> type = Vm.findClass(name);
                boolean isBundle = type != null && ResourceBundle.class.isAssignableFrom(type);
                return isBundle ? (ResourceBundle) type.newInstance() : null;
            }
            if (!FORMAT_PROPERTIES.contains(format)) {
                throw new IllegalArgumentException("unknown format: " + format);
            }
            try (InputStream text = loader.getResourceAsStream(toResourceName(name, "properties"))) {
                return text == null ? null : new PropertyResourceBundle(text);
            }
        }

        public long getTimeToLive(String baseName, Locale locale) {
            return TTL_NO_EXPIRATION_CONTROL;
        }

        /** The program's resources cannot change while it runs. */
        public boolean needsReload(String baseName, Locale locale, String format, ClassLoader loader,
                ResourceBundle bundle, long loadTime) {
            return false;
        }

        public String toBundleName(String baseName, Locale locale) {
            return locale.equals(Locale.ROOT) ? baseName : baseName + "_" + locale;
        }

        public final String toResourceName(String bundleName, String suffix) {
            return bundleName.replace('.', '/') + "." + suffix;
        }
    }
}
