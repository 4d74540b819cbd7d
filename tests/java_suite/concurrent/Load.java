/**
 * Keeps a tree of so many nodes, an array of so many references and a stack so many frames deep, while it
 * replaces the tree's leaves for so many rounds. With no rounds it asks for one collection instead.
 */
public class Load {
    static final class Node {
        Node left;
        Node right;
        int value;

        Node(int value) {
            this.value = value;
        }
    }

    static Node tree;
    static Node[] array;
    static volatile Object garbage;

    public static void main(String[] arguments) {
        tree = build(Integer.parseInt(arguments[0]));
        array = new Node[Integer.parseInt(arguments[1])];
        for (int i = 0; i < array.length; i++) {
            array[i] = tree;
        }
        int onStack = descend(Integer.parseInt(arguments[2]), Integer.parseInt(arguments[3]));
        System.out.println(sum(tree) + " " + (array[array.length - 1] == tree) + " " + onStack);
    }

    static Node build(int nodes) {
        if (nodes == 0) {
            return null;
        }
        Node node = new Node(1);
        node.left = build(nodes / 2);
        node.right = build(nodes - 1 - nodes / 2);
        return node;
    }

    static int sum(Node node) {
        return node == null ? 0 : node.value + sum(node.left) + sum(node.right);
    }

    static int descend(int depth, int rounds) {
        if (depth == 0) {
            churn(rounds);
            return 0;
        }
        Node own = new Node(1);
        garbage = own;
        return descend(depth - 1, rounds) + own.value;
    }

    static void churn(int rounds) {
        if (rounds == 0) {
            System.gc();
        }
        for (int round = 0; round < rounds; round++) {
            Node parent = tree;
            for (int path = round * 0x9E3779B9; parent.right.right != null; path <<= 1) {
                parent = path < 0 ? parent.left : parent.right;
            }
            parent.right = new Node(sum(parent.right));
            garbage = new int[50];
        }
    }
}
