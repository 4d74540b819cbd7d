import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSequentialList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EventObject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Observable;
import java.util.Set;
import java.util.Spliterators;
import java.util.Stack;
import java.util.TreeMap;
import java.util.Vector;
import java.util.function.IntConsumer;
import java.util.stream.StreamSupport;

/** Collections that a program builds on the abstract bases, and the corners of the older classes. */
public class OwnCollections {
    static void show(Object... results) {
        System.out.println(Arrays.deepToString(results));
    }

    static final class Letters extends AbstractList<Character> {
        private final StringBuilder text;

        Letters(String text) {
            this.text = new StringBuilder(text);
        }

        @Override
        public int size() {
            return text.length();
        }

        @Override
        public Character get(int index) {
            return text.charAt(index);
        }

        @Override
        public Character set(int index, Character letter) {
            char old = get(index);
            text.setCharAt(index, letter);
            return old;
        }

        @Override
        public void add(int index, Character letter) {
            modCount++;
            text.insert(index, letter);
        }

        @Override
        public Character remove(int index) {
            modCount++;
            char old = get(index);
            text.deleteCharAt(index);
            return old;
        }
    }

    static final class Chain extends AbstractSequentialList<Integer> {
        private final List<Integer> elements = new ArrayList<>();

        @Override
        public int size() {
            return elements.size();
        }

        @Override
        public ListIterator<Integer> listIterator(int index) {
            return elements.listIterator(index);
        }
    }

    static final class Pairs extends AbstractMap<String, Integer> {
        private final Set<Map.Entry<String, Integer>> entries = new LinkedHashSet<>();

        @Override
        public Set<Map.Entry<String, Integer>> entrySet() {
            return entries;
        }

        @Override
        public Integer put(String key, Integer value) {
            Integer old = remove(key);
            entries.add(new SimpleEntry<>(key, value));
            return old;
        }
    }

    static final class Countdown extends Spliterators.AbstractIntSpliterator {
        private int next = 4;

        Countdown() {
            super(4, SIZED | ORDERED);
        }

        @Override
        public boolean tryAdvance(IntConsumer action) {
            if (next == 0) {
                return false;
            }
            action.accept(next--);
            return true;
        }
    }

    static void bases() {
        List<Character> letters = new Letters("pointers");
        letters.subList(1, 6).sort(null);
        letters.subList(0, 4).subList(1, 3).clear();
        letters.removeIf(letter -> letter == 'r');
        Collections.reverse(letters);
        show(letters, letters.lastIndexOf('p'), letters.equals(new LinkedList<>(letters)),
                letters.stream().max(Comparator.naturalOrder()));
        List<Integer> chain = new Chain();
        Collections.addAll(chain, 1, 2, 3);
        chain.addAll(1, List.of(8, 9));
        Collections.swap(chain, 0, 4);
        show(chain.remove(2), chain.set(0, 7), Collections.replaceAll(chain, 2, 5), chain);
        Map<String, Integer> pairs = new Pairs();
        pairs.putAll(new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3)));
        pairs.merge("a", 10, Integer::sum);
        pairs.compute("b", (key, old) -> null);
        pairs.computeIfAbsent("d", String::length);
        show(pairs, pairs.keySet(), pairs.values(), pairs.replace("c", 4, 5),
                pairs.equals(new HashMap<>(pairs)), pairs.hashCode());
        show(StreamSupport.intStream(new Countdown(), false).toArray(),
                new Countdown().trySplit().estimateSize(), Spliterators.iterator(new Countdown()).nextInt(),
                StreamSupport.stream(Spliterators.spliteratorUnknownSize(chain.iterator(), 0), false)
                .count());
    }

    /** The library must not route its own work through the methods that a subclass counts. */
    static void overriding() {
        int[] calls = {0};
        Map<Integer, Integer> map = new HashMap<>() {
            @Override
            public Integer put(Integer key, Integer value) {
                calls[0]++;
                return super.put(key, value);
            }
        };
        List<Integer> list = new ArrayList<>() {
            @Override
            public boolean add(Integer element) {
                calls[0] += 10;
                return super.add(element);
            }
        };
        Set<Integer> set = new HashSet<>() {
            @Override
            public boolean add(Integer element) {
                calls[0] += 100;
                return super.add(element);
            }
        };
        map.putAll(Map.of(1, 2));
        map.merge(3, 4, Integer::sum);
        list.addAll(map.keySet());
        set.addAll(list);
        show(calls, map, list, set);
    }

    @SuppressWarnings("deprecation")
    static void legacy() {
        Vector<String> vector = new Vector<>(2, 3);
        vector.addElement("a");
        vector.insertElementAt("b", 0);
        vector.addElement("a");
        vector.setSize(6);
        vector.setElementAt("z", 5);
        vector.removeElement(null);
        String[] copy = new String[6];
        vector.copyInto(copy);
        show(copy, vector.capacity(), vector.indexOf("a", 2), vector.lastIndexOf("a", 1),
                vector.lastElement(), Collections.list(vector.elements()));
        Stack<Integer> stack = new Stack<>();
        stack.push(1);
        stack.push(2);
        stack.push(3);
        show(stack.search(1), stack.pop(), stack.peek(), stack.empty(), stack.clone());
        Observable subject = new Observable() {
            @Override
            public void notifyObservers(Object news) {
                setChanged();
                super.notifyObservers(news);
            }
        };
        subject.addObserver((source, news) -> show("first", news));
        subject.addObserver((source, news) -> show("second", news));
        subject.notifyObservers("news");
        show(subject.hasChanged(), new EventObject("source").getSource());
    }

    public static void main(String[] args) {
        bases();
        overriding();
        legacy();
    }
}
