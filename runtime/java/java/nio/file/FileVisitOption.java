package java.nio.file;

/** Accepted and without effect: the guest cannot tell a link from its target. */
public enum FileVisitOption {
    FOLLOW_LINKS
}
