package java.time.format;

/** How parsed values outside their ranges are treated. */
public enum ResolverStyle { STRICT, SMART, LENIENT }
