package java.lang;

/** Marks a class whose objects {@link Object#clone} may copy. */
public interface Cloneable {}
