import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Builds a table in the form that {@code tagfree.text.Table} reads. */
final class Rows {
    private final SortedSet<String> rows = new TreeSet<>();

    void add(Object... cells) {
        add(List.of(cells));
    }

    void add(List<?> cells) {
        List<String> texts = cells.stream().map(Object::toString).toList();
        if (texts.stream().anyMatch(text -> text.contains("|") || text.contains(";"))) {
            throw new IllegalArgumentException("a cell holds a separator: " + texts);
        }
        rows.add(String.join("|", texts));
    }

    @Override
    public String toString() {
        return ";" + String.join(";", rows) + ";";
    }
}
