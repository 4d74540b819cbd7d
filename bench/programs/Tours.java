/** The shortest round trip, by trying every order: recursion that swaps the elements of an array in a field. */
public class Tours {
    static final int TOWNS = 9;

    final int[][] distances = new int[TOWNS][TOWNS];
    final int[] order = new int[TOWNS];
    int shortest = Integer.MAX_VALUE;
    int tried;

    Tours(int seed) {
        for (int from = 0; from < TOWNS; from++) {
            order[from] = from;
            for (int to = 0; to < TOWNS; to++) {
                seed = seed * 1664525 + 1013904223;
                distances[from][to] = seed >>> 24;
            }
        }
    }

    void exchange(int one, int other) {
        int town = order[one];
        order[one] = order[other];
        order[other] = town;
    }

    void extend(int visited, int length) {
        tried++;
        int last = order[visited - 1];
        if (visited == TOWNS) {
            shortest = Math.min(shortest, length + distances[last][order[0]]);
            return;
        }
        for (int next = visited; next < TOWNS; next++) {
            exchange(visited, next);
            extend(visited + 1, length + distances[last][order[visited]]);
            exchange(visited, next);
        }
    }

    public static void main(String[] args) {
        int sum = 0;
        for (int round = Integer.parseInt(args[0]); round > 0; round--) {
            Tours tours = new Tours(round);
            tours.extend(1, 0);
            sum = sum * 31 + tours.shortest + tours.tried;
        }
        System.out.println(sum);
    }
}
