package far;

class Hidden {}

interface HiddenInterface {}
