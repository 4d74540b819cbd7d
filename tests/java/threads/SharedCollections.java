import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.Supplier;

/** The concurrent maps, queues and lists: their order, and their behaviour under several threads. */
public class SharedCollections {
    interface Body {
        void run(int id) throws Exception;
    }

    static void attempt(Body body, int id) {
        try {
            body.run(id);
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static void together(int count, Body body) throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (int t = 0; t < count; t++) {
            int id = t;
            threads.add(new Thread(() -> attempt(body, id)));
            threads.get(t).start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
    }

    static void iterationOrder() {
        Random random = new Random(1);
        List<Supplier<Map<Integer, Integer>>> makers = List.of(ConcurrentHashMap::new,
            () -> new ConcurrentHashMap<>(0), () -> new ConcurrentHashMap<>(24),
            () -> new ConcurrentHashMap<>(10, 2f, 3), () -> new ConcurrentHashMap<>(Map.of(7, 7)));
        for (Supplier<Map<Integer, Integer>> maker : makers) {
            for (int stride : new int[] {1, 12_345, 64}) {
                Map<Integer, Integer> map = maker.get();
                int digest = 0;
                for (int i = 0; i < 400; i++) {
                    int key = (random.nextInt(600) - 100) * stride;
                    switch (random.nextInt(6)) {
                        case 0 -> map.put(key, i);
                        case 1 -> map.merge(key, 1, Integer::sum);
                        case 2 -> map.computeIfAbsent(key, k -> k);
                        case 3 -> map.putIfAbsent(key, i);
                        case 4 -> map.compute(key, (k, old) -> old == null ? 1 : old + 1);
                        default -> map.remove(stride == 64 ? 1 : key);
                    }
                    if (i % 10 == 0) {
                        digest = digest * 31 + new ArrayList<>(map.entrySet()).hashCode();
                    }
                }
                System.out.print(digest + " " + List.copyOf(new ConcurrentHashMap<>(map).keySet()).hashCode() + " ");
            }
            System.out.println();
        }
    }

    static void maps() throws InterruptedException {
        ConcurrentHashMap<String, Integer> counts = new ConcurrentHashMap<>();
        ConcurrentSkipListMap<Integer, Integer> sorted = new ConcurrentSkipListMap<>();
        Set<Integer> seen = ConcurrentHashMap.newKeySet();
        AtomicInteger calls = new AtomicInteger();
        together(4, id -> {
            for (int i = 0; i < 1500; i++) {
                counts.merge("k" + i % 200, 1, Integer::sum);
                counts.computeIfAbsent("once" + i % 20, key -> {
                    Thread.yield();
                    calls.incrementAndGet();
                    return 0;
                });
                sorted.merge(i % 10, id, Integer::sum);
                seen.add(i * 4 + id);
            }
        });
        System.out.println(counts.reduceValuesToInt(1, count -> count, 0, Integer::sum) + " " + calls + " "
            + seen.size() + " " + counts.search(1, (key, count) -> key.equals("k7") ? count : null));
        counts.keySet().removeIf(key -> key.length() > 2);
        counts.entrySet().forEach(entry -> entry.setValue(entry.getValue() / 4));
        System.out.println(new TreeMap<>(counts) + " " + counts.remove("k1", 0) + " " + counts.replace("k1", 8, 9));
        attempt(id -> counts.put("k", null), 0);
        attempt(id -> counts.computeIfAbsent("new", key -> counts.computeIfAbsent(key, same -> 1)), 0);

        for (int key : sorted.keySet()) {
            sorted.remove(key + 2);
        }
        System.out.println(sorted + " " + sorted.headMap(5).descendingKeySet() + " " + sorted.ceilingKey(2));
        NavigableSet<String> words = new ConcurrentSkipListSet<>(List.of("d", "a", "c"));
        words.tailSet("b", true).add("b");
        System.out.println(words.pollFirst() + words + words.descendingSet().higher("c"));
    }

    static void queues() throws InterruptedException {
        List<BlockingQueue<Integer>> queues = List.of(new ArrayBlockingQueue<>(2), new LinkedBlockingQueue<>(3),
            new LinkedBlockingDeque<>(1), new PriorityBlockingQueue<>(), new SynchronousQueue<>(),
            new LinkedTransferQueue<>());
        for (BlockingQueue<Integer> queue : queues) {
            AtomicLong sum = new AtomicLong();
            together(6, id -> {
                for (int i = 1; i <= 200; i++) {
                    if (id < 3) {
                        queue.put(i);
                    } else {
                        Integer polled = id == 3 ? queue.poll(10, TimeUnit.MICROSECONDS) : null;
                        sum.addAndGet(polled != null ? polled : queue.take());
                    }
                }
            });
            System.out.println(sum + " " + queue.poll(1, TimeUnit.MILLISECONDS) + " " + queue.offer(2) + " "
                + queue.offer(1, 1, TimeUnit.MILLISECONDS) + " " + queue + " " + queue.remainingCapacity() + " "
                + queue.drainTo(new ArrayList<>()));
        }
        attempt(id -> queues.get(0).addAll(List.of(1, 2, 3)), 0);
        attempt(id -> queues.get(2).addAll(List.of(1, 2, 3)), 0);

        Queue<Integer> growing = new ConcurrentLinkedQueue<>(List.of(1, 2));
        for (int n : growing) {
            if (n < 6) {
                growing.add(n + 2);
            }
        }
        Deque<Integer> deque = new ConcurrentLinkedDeque<>(growing);
        deque.push(deque.pollLast());
        deque.removeLastOccurrence(4);
        deque.removeIf(n -> n == 2);
        System.out.println(growing + " " + deque + " " + deque.descendingIterator().next());
    }

    record Due(String name, long time) implements Delayed {
        @Override
        public long getDelay(TimeUnit unit) {
            return unit.convert(time - System.nanoTime(), TimeUnit.NANOSECONDS);
        }

        @Override
        public int compareTo(Delayed other) {
            return Long.compare(time, ((Due) other).time);
        }
    }

    static void delaysAndCopies() throws InterruptedException {
        DelayQueue<Due> delayed = new DelayQueue<>();
        long now = System.nanoTime();
        delayed.put(new Due("late", now + 400_000_000));
        delayed.add(new Due("early", now + 300_000_000));
        System.out.println(delayed.poll() + " " + delayed.take().name() + " " + delayed.take().name());

        CopyOnWriteArrayList<Integer> list = new CopyOnWriteArrayList<>();
        together(3, id -> {
            for (int i = 0; i < 8; i++) {
                list.addIfAbsent(i);
            }
        });
        for (int n : list) {
            list.add(-n);
        }
        list.subList(2, 12).clear();
        list.sort(null);
        System.out.println(list + " " + new CopyOnWriteArraySet<>(List.of(3, 1, 3)) + " " + list.indexOf(1, 2));
        attempt(id -> list.get(6), 0);
        attempt(id -> list.iterator().remove(), 0);
    }

    public static void main(String[] args) throws InterruptedException {
        iterationOrder();
        maps();
        queues();
        delaysAndCopies();
    }
}
