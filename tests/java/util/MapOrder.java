import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Seeded random operations on every kind of map, with a digest of each result and each iteration order. */
public class MapOrder {
    static final Random RANDOM = new Random(1);
    static int digest;

    /** Keys with few hash codes between them, which make long chains. */
    record Clash(int id, int hash) implements Comparable<Clash> {
        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public int compareTo(Clash other) {
            return Integer.compare(id, other.id);
        }
    }

    /** Keys that cannot be compared, so that only their presence is checked, not their order. */
    record Opaque(int id) {
        @Override
        public int hashCode() {
            return id % 2;
        }
    }

    static void note(Object result) {
        digest = 31 * digest + Objects.hashCode(result);
    }

    static <K> void noteOrder(Map<K, Integer> map) {
        for (K key : map.keySet()) {
            note(key.toString());
        }
        map.forEach((key, value) -> note(value));
        note(map.hashCode());
    }

    static <K> void operate(Map<K, Integer> map, K key, int value) {
        Integer valueOrNull = value % 4 == 0 ? null : value;
        switch (RANDOM.nextInt(16)) {
            case 0, 1, 2 -> note(map.put(key, value));
            case 3, 4 -> note(map.remove(key));
            case 5 -> note(map.get(key));
            case 6 -> note(map.putIfAbsent(key, value));
            case 7, 8 -> note(map.computeIfAbsent(key, k -> valueOrNull));
            case 9 -> note(map.compute(key, (k, old) -> valueOrNull));
            case 10 -> note(map.computeIfPresent(key, (k, old) -> valueOrNull));
            case 11 -> note(map.merge(key, value, (old, fresh) -> valueOrNull));
            case 12 -> note(map.replace(key, value));
            case 13 -> note(map.remove(key, value));
            case 14 -> note(map.replace(key, value, 0));
            default -> note(map.getOrDefault(key, -1));
        }
    }

    static <K> void exercise(String name, IntFunction<Map<K, Integer>> maker,
            UnaryOperator<Map<K, Integer>> copier, IntFunction<K> keyMaker) {
        digest = 0;
        List<K> keys = new ArrayList<>();
        for (int id = 0; id < 300; id++) {
            keys.add(keyMaker.apply(id));
        }
        for (int round = 0; round < 12; round++) {
            Map<K, Integer> map = maker.apply(RANDOM.nextInt(40));
            int range = 5 + 2 * round * round;
            for (int i = 1; i <= 500; i++) {
                operate(map, keys.get(RANDOM.nextInt(range)), RANDOM.nextInt(8));
                if (i % 50 == 0) {
                    noteOrder(map);
                }
                if (i % 170 == 0) {
                    int doomed = RANDOM.nextInt(3);
                    note(map.values().removeIf(value -> value % 3 == doomed));
                }
                if (i == 400) {
                    map = copier.apply(map);
                }
            }
            Map<K, Integer> target = maker.apply(2);
            target.put(keys.get(0), 0);
            target.putAll(map);
            noteOrder(target);
            note(target.equals(map));
        }
        System.out.println(name + " " + digest);
    }

    @SuppressWarnings("unchecked")
    public static void main(String[] args) {
        IntFunction<Integer> scattered = id -> id * 0x01234567;
        IntFunction<Clash> clashing = id -> new Clash(id, id % 7 * 64 + id % 2);
        exercise("HashMap", HashMap::new, HashMap::new, scattered);
        exercise("HashMap, strings", n -> new HashMap<>(), HashMap::new, id -> "key" + id);
        exercise("HashMap, load factors", n -> new HashMap<>(n, 0.3f + n / 9f),
                map -> (Map<Integer, Integer>) ((HashMap<Integer, Integer>) map).clone(), scattered);
        exercise("HashMap, one chain", HashMap::new, HashMap::new, id -> id << 16 | id);
        exercise("HashMap, splitting trees", HashMap::new, HashMap::new, id -> id * 32);
        exercise("HashMap, equal hashes", HashMap::new, HashMap::new, clashing);
        exercise("LinkedHashMap", LinkedHashMap::new, LinkedHashMap::new, clashing);
        exercise("LinkedHashMap, incomparable", LinkedHashMap::new, LinkedHashMap::new, Opaque::new);
        exercise("LRU cache", n -> new LinkedHashMap<Integer, Integer>(n, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
                return size() > 30;
            }
        }, map -> map, scattered);
        exercise("Hashtable", Hashtable::new, Hashtable::new, scattered);
        exercise("Hashtable, cloned", Hashtable::new,
                map -> (Map<Clash, Integer>) ((Hashtable<Clash, Integer>) map).clone(), clashing);
        exercise("WeakHashMap", WeakHashMap::new, WeakHashMap::new, scattered);
        exercise("TreeMap", n -> new TreeMap<>(), TreeMap::new, scattered);
        exercise("synchronized", n -> Collections.synchronizedMap(new HashMap<>()),
                map -> Collections.checkedMap(map, Integer.class, Integer.class), scattered);
        digest = 0;
        List<Integer> numbers = new ArrayList<>();
        for (int size = 0; size < 60; size++) {
            note(new HashSet<>(numbers).toString());
            numbers.add(RANDOM.nextInt(1000));
        }
        System.out.println("HashSet copies " + digest);
        Hashtable<String, Integer> table = new Hashtable<>();
        for (String word : "the quick brown fox jumps over a lazy dog and then runs".split(" ")) {
            table.put(word, word.length());
        }
        System.out.println(Collections.list(table.keys()) + " " + Collections.list(table.elements()) + " "
                + table);
        Map<String, Integer> identities = new IdentityHashMap<>();
        List<String> twins = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            twins.add(new String("twin"));
            identities.put(twins.get(i), i);
        }
        identities.values().removeIf(value -> value % 2 == 0);
        System.out.println(identities.size() + " " + identities.get(twins.get(7)) + " "
                + identities.get(twins.get(8)) + " " + identities.containsKey("twin"));
    }
}
