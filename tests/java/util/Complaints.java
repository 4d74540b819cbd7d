import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.Stack;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.Vector;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What the collections throw, and say, when they are misused. */
public class Complaints {
    enum Suit {
        CLUBS, DIAMONDS, HEARTS {
        }, SPADES;
    }

    static void show(Supplier<Object> operation) {
        try {
            System.out.println(operation.get());
        } catch (NullPointerException | ClassCastException failure) {
            System.out.println(failure.getClass().getName());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    static <C> void after(C target, Consumer<C> operation) {
        show(() -> {
            operation.accept(target);
            return target;
        });
    }

    static void indices(Supplier<List<Integer>> lists) {
        for (int index : new int[] {-1, 9}) {
            show(() -> lists.get().get(index));
            show(() -> lists.get().set(index, 0));
            show(() -> lists.get().listIterator(index));
            show(() -> lists.get().addAll(index, List.of(1)));
        }
        show(() -> lists.get().remove(9));
        after(lists.get(), list -> list.add(9, 0));
        show(() -> lists.get().subList(2, 1));
        show(() -> lists.get().subList(0, 9));
    }

    static void changes(Supplier<Collection<Integer>> collections) {
        after(collections.get(), collection -> {
            for (Integer element : collection) {
                if (element == 1) {
                    collection.add(7);
                }
            }
        });
        after(collections.get(), collection -> {
            for (Integer element : collection) {
                if (element == 2) {
                    collection.remove(element);
                }
            }
        });
        after(collections.get(), collection -> collection.forEach(element -> collection.remove(3)));
        after(collections.get(), collection -> collection.iterator().remove());
        after(collections.get(), Collection::clear);
        show(() -> collections.get().contains(null));
    }

    @SuppressWarnings("unchecked")
    public static void main(String[] args) {
        List<Integer> three = List.of(1, 2, 3);
        indices(() -> new ArrayList<>(three));
        indices(() -> new LinkedList<>(three));
        indices(() -> new Vector<>(List.of(1, 2, 3)));
        indices(() -> new ArrayList<>(three).subList(0, 2));
        indices(() -> Arrays.asList(1, 2, 3));
        changes(() -> new ArrayList<>(three));
        changes(() -> new LinkedList<>(three));
        changes(() -> new Vector<>(three));
        changes(() -> new HashSet<>(three));
        changes(() -> new LinkedHashSet<>(three));
        changes(() -> new TreeSet<>(three));
        changes(() -> new PriorityQueue<>(three));
        changes(() -> three);
        changes(() -> Arrays.asList(1, 2, 3));
        changes(() -> Collections.unmodifiableList(three));
        changes(() -> Set.of(1));
        changes(Collections::emptyList);
        changes(() -> Collections.singletonList(1));
        changes(() -> Collections.singleton(1));
        after(new ArrayDeque<Integer>(), deque -> {
            deque.addAll(three);
            for (Integer element : deque) {
                if (element == 1) {
                    deque.add(7);
                }
            }
        });
        after(new ArrayDeque<>(three), deque -> {
            for (Integer element : deque) {
                deque.remove(element + 1);
            }
        });
        after(new ArrayList<>(three), list -> {
            List<Integer> part = list.subList(0, 1);
            list.add(4);
            part.size();
        });
        after(new HashMap<Integer, Integer>(),
                map -> map.computeIfAbsent(1, key -> map.computeIfAbsent(2, other -> 3)));
        after(new TreeMap<Integer, Integer>(),
                map -> map.computeIfAbsent(1, key -> map.computeIfAbsent(2, other -> 3)));
        after(new HashMap<>(Map.of(1, 2)), map -> map.forEach((key, value) -> map.put(value, key)));
        after(new HashMap<Object, Object>(), map -> map.put(null, map));
        after(new ArrayList<Object>(), list -> list.add(list));
        after(new HashMap<>(Map.of(1, 2)),
                map -> Collections.unmodifiableMap(map).entrySet().iterator().next().setValue(3));
        after(new TreeMap<>(Map.of(1, 2)), map -> map.firstEntry().setValue(3));
        after(new TreeSet<>(), set -> set.add(new Object()));
        after(new PriorityQueue<>(), heap -> heap.add(new Object()));
        after(new Hashtable<>(), table -> table.put(1, null));
        after(new ArrayDeque<>(), deque -> deque.add(null));
        after(Collections.checkedList(new ArrayList<>(), String.class),
                list -> ((List<Object>) (List<?>) list).add(1));
        show(() -> three.get(3));
        show(() -> List.of(1).get(1));
        show(() -> List.of().get(0));
        show(() -> Collections.emptyList().get(0));
        show(() -> Collections.singletonList(1).get(1));
        show(() -> List.of(1, null));
        show(() -> Set.of(1, 2, 1));
        show(() -> Map.of(1, 2, 1, 3));
        show(() -> Map.of(1, 2).get(null));
        show(() -> Map.entry(1, 2).setValue(3));
        show(() -> List.copyOf(three) == three);
        show(() -> Collections.nCopies(-1, 0));
        show(() -> Collections.max(List.<Integer>of()));
        show(() -> new ArrayList<>(-1));
        show(() -> new HashMap<>(-1));
        show(() -> new HashMap<>(1, 0));
        show(() -> new Hashtable<>(1, 0));
        show(() -> new PriorityQueue<>(0));
        show(() -> new Stack<>().pop());
        show(() -> new Vector<>().elementAt(0));
        show(() -> new Vector<>().firstElement());
        show(() -> new Vector<>().elements().nextElement());
        show(() -> new Hashtable<>().keys().nextElement());
        show(() -> new TreeMap<>().firstKey());
        show(() -> new LinkedList<>().pop());
        show(() -> new ArrayList<>().iterator().next());
        show(() -> Optional.empty().get());
        show(() -> OptionalInt.empty().getAsInt());
        show(() -> Objects.checkIndex(3, 3));
        show(() -> Objects.checkFromToIndex(2, 1, 3));
        show(() -> Objects.checkFromIndexSize(2L, 2L, 3L));
        show(() -> Arrays.copyOfRange(new int[2], 2, 1));
        show(() -> Arrays.binarySearch(new int[2], 0, 3, 0));
        show(() -> Arrays.stream(new int[2], 2, 1));
        show(() -> new BitSet().get(-1));
        show(() -> new BitSet().get(2, 1));
        show(() -> new Random().nextInt(0));
        show(() -> new Random().nextLong(2, 1));
        show(() -> new Random().nextDouble(0));
        show(() -> new Random().ints(-1));
        show(() -> UUID.fromString("1-2-3"));
        show(() -> HexFormat.of().parseHex("abc"));
        show(() -> HexFormat.of().parseHex("ag"));
        show(() -> HexFormat.ofDelimiter(":").parseHex("ab-cd"));
        show(() -> new StringTokenizer(" ").nextToken());
        show(() -> EnumSet.range(Suit.SPADES, Suit.CLUBS));
        show(() -> EnumSet.copyOf(List.<Suit>of()));
        show(() -> EnumSet.complementOf(EnumSet.of(Suit.HEARTS)));
        show(() -> EnumSet.range(Suit.DIAMONDS, Suit.SPADES)
                .equals(Set.of(Suit.HEARTS, Suit.SPADES, Suit.DIAMONDS)));
        after(EnumSet.allOf(Suit.class), set -> set.removeIf(suit -> suit.ordinal() % 2 == 0));
        after(new EnumMap<Suit, Integer>(Map.of(Suit.SPADES, 1, Suit.HEARTS, 2)), map -> {
            map.merge(Suit.SPADES, 5, Integer::sum);
            map.put(Suit.CLUBS, null);
            map.clone().clear();
            map.keySet().remove(Suit.HEARTS);
        });
        after(new EnumMap<Suit, Integer>(Suit.class), map -> map.put(null, 1));
    }
}
