package java.lang.annotation;

/** Marks an annotation that subclasses inherit. */
@Target(ElementType.ANNOTATION_TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Inherited {}
