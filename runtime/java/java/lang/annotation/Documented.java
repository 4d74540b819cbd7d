package java.lang.annotation;

/** Marks an annotation that documentation shows. */
@Target(ElementType.ANNOTATION_TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Documented {}
