/**
 * Work for the collector: one tree lives throughout while many others come and go.
 *
 * <p>tagfree run samples/java/BinaryTrees.java --heap 4M --stats stats.json -- 14
 */
public class BinaryTrees {
    record Tree(Tree left, Tree right) {
        static Tree ofDepth(int depth) {
            return depth == 0 ? new Tree(null, null) : new Tree(ofDepth(depth - 1), ofDepth(depth - 1));
        }

        int size() {
            return left == null ? 1 : 1 + left.size() + right.size();
        }
    }

    public static void main(String[] args) {
        int deepest = args.length > 0 ? Integer.parseInt(args[0]) : 12;
        Tree lasting = Tree.ofDepth(deepest);
        for (int depth = 4; depth <= deepest; depth += 4) {
            int trees = 16 << deepest - depth;
            long nodes = 0;
            for (int i = 0; i < trees; i++) {
                nodes += Tree.ofDepth(depth).size();
            }
            System.out.println(trees + " trees of depth " + depth + " had " + nodes + " nodes");
        }
        System.out.println("the lasting tree has " + lasting.size() + " nodes");
    }
}
