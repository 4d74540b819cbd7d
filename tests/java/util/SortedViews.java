import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Seeded random operations on nested and descending views of a tree map and a tree set. */
public class SortedViews {
    static final Random RANDOM = new Random(3);
    static int digest;

    static int key() {
        return RANDOM.nextInt(40);
    }

    static NavigableMap<Integer, Integer> narrow(NavigableMap<Integer, Integer> map) {
        return switch (RANDOM.nextInt(7)) {
            case 0 -> narrow(map.descendingMap());
            case 1 -> narrow(map.headMap(key(), RANDOM.nextBoolean()));
            case 2 -> narrow(map.tailMap(key(), RANDOM.nextBoolean()));
            case 3 -> narrow(map.subMap(key(), RANDOM.nextBoolean(), key(), RANDOM.nextBoolean()));
            default -> map;
        };
    }

    static NavigableSet<Integer> narrow(NavigableSet<Integer> set) {
        return switch (RANDOM.nextInt(7)) {
            case 0 -> narrow(set.descendingSet());
            case 1 -> narrow(set.headSet(key(), RANDOM.nextBoolean()));
            case 2 -> narrow(set.tailSet(key(), RANDOM.nextBoolean()));
            case 3 -> narrow(set.subSet(key(), RANDOM.nextBoolean(), key(), RANDOM.nextBoolean()));
            default -> set;
        };
    }

    static Object operate(NavigableMap<Integer, Integer> map, int key) {
        return switch (RANDOM.nextInt(14)) {
            case 0, 1, 2, 3, 4 -> map.put(key, key());
            case 5 -> map.remove(key);
            case 6 -> map.lowerEntry(key) + " " + map.floorKey(key) + map.ceilingEntry(key)
                    + map.higherKey(key);
            case 7 -> map.firstKey() + " " + map.lastEntry();
            case 8 -> key % 2 == 0 ? map.pollFirstEntry() : map.pollLastEntry();
            case 9 -> map.values().removeIf(value -> value % 20 == key);
            case 10 -> operate(narrow(map.navigableKeySet()), key);
            case 11 -> new TreeMap<>(map).descendingKeySet();
            case 12 -> map.entrySet().contains(Map.entry(key, map.getOrDefault(key, 0)));
            default -> map + " " + map.size() + map.isEmpty() + map.containsKey(key);
        };
    }

    static Object operate(NavigableSet<Integer> set, int key) {
        return switch (RANDOM.nextInt(9)) {
            case 0, 1, 2 -> set.add(key);
            case 3 -> set.remove(key);
            case 4 -> set.lower(key) + " " + set.floor(key) + set.ceiling(key) + set.higher(key);
            case 5 -> set.last() + " " + set.descendingIterator().next();
            case 6 -> set.pollFirst();
            case 7 -> new TreeSet<>(set) + " " + set.stream().sorted().toList();
            default -> set + " " + set.size();
        };
    }

    static void exercise(String name, Supplier<Object> operation) {
        digest = 0;
        for (int i = 0; i < 4000; i++) {
            Object result;
            try {
                result = operation.get();
            } catch (RuntimeException failure) {
                result = failure;
            }
            digest = 31 * digest + String.valueOf(result).hashCode();
        }
        System.out.println(name + " " + digest);
    }

    public static void main(String[] args) {
        TreeMap<Integer, Integer> natural = new TreeMap<>();
        TreeMap<Integer, Integer> reversed = new TreeMap<>(Comparator.reverseOrder());
        TreeSet<Integer> set = new TreeSet<>();
        exercise("natural", () -> operate(narrow(natural), key()));
        exercise("reversed", () -> operate(narrow(reversed), key()));
        exercise("set", () -> operate(narrow(set), key()));
        exercise("read-only map",
                () -> operate(narrow(Collections.unmodifiableNavigableMap(natural)), key()));
        exercise("synchronized map",
                () -> operate(narrow(Collections.synchronizedNavigableMap(natural)), key()));
        exercise("read-only set", () -> operate(narrow(Collections.unmodifiableNavigableSet(set)), key()));
        System.out.println(natural + "\n" + reversed + "\n" + set);
    }
}
