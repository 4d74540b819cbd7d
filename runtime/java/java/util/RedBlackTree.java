package java.util;

/**
 * The shape and balance of a red-black tree, after Cormen et al. Its users do the searching, so it knows no
 * keys. A node keeps its identity while it is in the tree.
 */
class RedBlackTree<N extends RedBlackTree.Node<N>> {
    N root;

    /** The links of a node. */
    static class Node<N> {
        N left;
        N right;
        N parent;
        boolean red;

        final N child(boolean onRight) {
            return onRight ? right : left;
        }

        final void setChild(boolean onRight, N child) {
            if (onRight) {
                right = child;
            } else {
                left = child;
            }
        }
    }

    /** Returns the last node or the first, or null in an empty tree. */
    final N end(boolean last) {
        return root == null ? null : outermost(root, last);
    }

    private static <N extends Node<N>> N outermost(N node, boolean onRight) {
        while (node.child(onRight) != null) {
            node = node.child(onRight);
        }
        return node;
    }

    /** Returns the next node or the previous one, or null at the end. */
    static <N extends Node<N>> N neighbour(N node, boolean next) {
        if (node.child(next) != null) {
            return outermost(node.child(next), !next);
        }
        while (node.parent != null && node == node.parent.child(next)) {
            node = node.parent;
        }
        return node.parent;
    }

    /** Hangs a new node in an empty place. A null parent makes it the root. */
    final void attach(N node, N parent, boolean onRight) {
        node.parent = parent;
        node.red = true;
        if (parent == null) {
            root = node;
        } else {
            parent.setChild(onRight, node);
        }
        while (isRed(node.parent)) {
            N grandparent = node.parent.parent;
            boolean side = node.parent == grandparent.right;
            N uncle = grandparent.child(!side);
            grandparent.red = true;
            if (isRed(uncle)) {
                uncle.red = false;
                node.parent.red = false;
                node = grandparent;
            } else {
                if (node != node.parent.child(side)) {
                    lift(node);
                }
                N top = grandparent.child(side);
                top.red = false;
                lift(top);
                break;
            }
        }
        root.red = false;
    }

    final void detach(N node) {
        // A node with two children gives its place and colour to its successor, whose own place is vacated.
        N vacating = node.left != null && node.right != null ? outermost(node.right, false) : node;
        N orphan = vacating.left != null ? vacating.left : vacating.right;
        N parent = vacating.parent == node ? vacating : vacating.parent;
        boolean lostBlack = !vacating.red;
        replace(vacating, orphan);
        if (vacating != node) {
            replace(node, vacating);
            adopt(vacating, false, node.left);
            adopt(vacating, true, node.right);
            vacating.red = node.red;
        }
        if (lostBlack) {
            restoreBlack(orphan, parent);
        }
    }

    /** Repairs the paths through a node, possibly null, which are one black node short. */
    private void restoreBlack(N node, N parent) {
        while (parent != null && !isRed(node)) {
            boolean far = node == parent.left;
            N sibling = parent.child(far);
            if (sibling.red) {
                sibling.red = false;
                parent.red = true;
                lift(sibling);
            } else if (!isRed(sibling.left) && !isRed(sibling.right)) {
                sibling.red = true;
                node = parent;
                parent = node.parent;
            } else {
                if (!isRed(sibling.child(far))) {
                    sibling = sibling.child(!far);
                    lift(sibling);
                }
                sibling.red = parent.red;
                parent.red = false;
                sibling.child(far).red = false;
                lift(sibling);
                return;
            }
        }
        if (node != null) {
            node.red = false;
        }
    }

    private boolean isRed(N node) {
        return node != null && node.red;
    }

    /** Rotates a node above its parent. */
    private void lift(N node) {
        N parent = node.parent;
        boolean side = node == parent.right;
        replace(parent, node);
        adopt(parent, side, node.child(!side));
        adopt(node, !side, parent);
    }

    private void replace(N old, N replacement) {
        if (old.parent != null) {
            adopt(old.parent, old == old.parent.right, replacement);
        } else {
            root = replacement;
            if (replacement != null) {
                replacement.parent = null;
            }
        }
    }

    private void adopt(N parent, boolean onRight, N child) {
        parent.setChild(onRight, child);
        if (child != null) {
            child.parent = parent;
        }
    }
}
