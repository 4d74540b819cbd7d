package tagfree.vm;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Asks the optimiser to inline a method whatever its size. */
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Inline {}
