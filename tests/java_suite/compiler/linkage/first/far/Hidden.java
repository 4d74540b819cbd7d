package far;

public class Hidden {}
