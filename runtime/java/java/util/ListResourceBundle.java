package java.util;

/** A bundle from an array of pairs. */
public abstract class ListResourceBundle extends ResourceBundle {
    private Map<String, Object> values;

    public ListResourceBundle() {}

    protected abstract Object[][] getContents();

    private synchronized Map<String, Object> values() {
        if (values == null) {
            Object[][] pairs = getContents();
            Map<String, Object> table = new HashMap<>(pairs.length);
            for (Object[] pair : pairs) {
                table.put((String) Objects.requireNonNull(pair[0]), Objects.requireNonNull(pair[1]));
            }
            values = table;
        }
        return values;
    }

    @Override
    public final Object handleGetObject(String key) {
        return values().get(Objects.requireNonNull(key));
    }

    @Override
    public Enumeration<String> getKeys() {
        return withInheritedKeys(handleKeySet());
    }

    @Override
    protected Set<String> handleKeySet() {
        return values().keySet();
    }
}
