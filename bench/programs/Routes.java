import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;

/** Shortest paths over a long-lived graph of small objects: records as keys, a priority queue, doubles. */
public class Routes {
    static final int SIDE = 200;

    record Point(int x, int y) {
        double distanceTo(Point other) {
            return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
        }

        @Override
        public int hashCode() {
            return x * 1009 + y;
        }
    }

    record Road(Point to, double length) {}

    record Step(Point at, double travelled, Step previous) {}

    final Map<Point, List<Road>> roads = new HashMap<>();

    Routes(Random random) {
        for (int x = 0; x < SIDE; x++) {
            for (int y = 0; y < SIDE; y++) {
                Point from = new Point(x, y);
                connect(from, new Point((x + 1) % SIDE, y), random);
                connect(from, new Point(x, (y + 1) % SIDE), random);
            }
        }
    }

    void connect(Point a, Point b, Random random) {
        double length = a.distanceTo(b) * (1 + random.nextDouble());
        roads.computeIfAbsent(a, unused -> new ArrayList<>()).add(new Road(b, length));
        roads.computeIfAbsent(b, unused -> new ArrayList<>()).add(new Road(a, length));
    }

    Step search(Point from, Point to) {
        Map<Point, Double> best = new HashMap<>();
        PriorityQueue<Step> frontier = new PriorityQueue<>(Comparator.comparingDouble(Step::travelled));
        frontier.add(new Step(from, 0, null));
        while (!frontier.peek().at().equals(to)) {
            Step step = frontier.remove();
            for (Road road : roads.get(step.at())) {
                double travelled = step.travelled() + road.length();
                if (travelled < best.getOrDefault(road.to(), Double.MAX_VALUE)) {
                    best.put(road.to(), travelled);
                    frontier.add(new Step(road.to(), travelled, step));
                }
            }
        }
        return frontier.peek();
    }

    public static void main(String[] args) {
        Random random = new Random(1);
        Routes routes = new Routes(random);
        long sum = 0;
        for (int round = Integer.parseInt(args[0]); round > 0; round--) {
            Point from = new Point(random.nextInt(SIDE), random.nextInt(SIDE));
            Point to = new Point(random.nextInt(SIDE), random.nextInt(SIDE));
            for (Step step = routes.search(from, to); step != null; step = step.previous()) {
                sum = sum * 31 + step.at().hashCode();
            }
        }
        System.out.println(sum);
    }
}
