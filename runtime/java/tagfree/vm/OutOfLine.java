package tagfree.vm;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a method that is never inlined, although it may run often. */
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface OutOfLine {}
