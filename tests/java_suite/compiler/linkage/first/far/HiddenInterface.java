package far;

public interface HiddenInterface {}
