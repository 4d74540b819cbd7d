package tagfree.vm;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a method that seldom runs. It is never inlined, and the paths that call it go out of line. */
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Cold {}
