package java.text;

import java.util.Arrays;

/** Chooses a text by the interval in which a number lies. */
@SuppressWarnings("serial")
public class ChoiceFormat extends NumberFormat {
    private static final String SPECIAL = "<#\u2264|";

    private double[] limits;
    private String[] texts;

    public ChoiceFormat(String pattern) {
        applyPattern(pattern);
    }

    public ChoiceFormat(double[] limits, String[] texts) {
        setChoices(limits, texts);
    }

    public static final double nextDouble(double value) {
        return Math.nextUp(value);
    }

    public static final double previousDouble(double value) {
        return Math.nextDown(value);
    }

    public static double nextDouble(double value, boolean upwards) {
        return upwards ? nextDouble(value) : previousDouble(value);
    }

    public void applyPattern(String pattern) {
        double[] newLimits = new double[pattern.length()];
        String[] newTexts = new String[pattern.length()];
        int count = 0;
        StringBuilder part = new StringBuilder();
        boolean quoted = false;
        boolean inText = false;
        for (int at = 0; at <= pattern.length(); at++) {
            char c = at < pattern.length() ? pattern.charAt(at) : '|';
            if (c == '\'' && !pattern.startsWith("'", at + 1)) {
                quoted = !quoted;
            } else if (quoted && at < pattern.length() || SPECIAL.indexOf(c) < 0) {
                part.append(c);
                at += c == '\'' ? 1 : 0;
            } else {
                if (c != '|') {
                    newLimits[count] = limit(inText ? "" : part.toString(), c == '<');
                    if (count > 0 && newLimits[count] <= newLimits[count - 1]) {
                        throw new IllegalArgumentException(
                            "Incorrect order of intervals, must be in ascending order");
                    }
                } else if (inText) {
                    newTexts[count++] = part.toString();
                }
                inText = c != '|';
                part.setLength(0);
            }
        }
        limits = Arrays.copyOf(newLimits, count);
        texts = Arrays.copyOf(newTexts, count);
    }

    private static double limit(String numeral, boolean exclusive) {
        if (numeral.isEmpty()) {
            throw new IllegalArgumentException("Each interval must contain a number before a format");
        }
        double value = Double.parseDouble(numeral.replace("\u221e", "Infinity"));
        return exclusive && Double.isFinite(value) ? nextDouble(value) : value;
    }

    public String toPattern() {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < limits.length; i++) {
            double below = previousDouble(limits[i]);
            boolean inclusive = Math.abs(limits[i] - Math.rint(limits[i])) < Math.abs(
                below - Math.rint(below));
            double shown = inclusive || Double.isInfinite(limits[i]) ? limits[i] : below;
            out.append(i > 0 ? "|" : "").append(Double.toString(shown).replace("Infinity", "\u221e"));
            boolean special = false;
            for (char c : SPECIAL.toCharArray()) {
                special |= texts[i].indexOf(c) >= 0;
            }
            String quote = special ? "'" : "";
            out.append(inclusive ? '#' : '<').append(quote).append(texts[i].replace("'", "''")).append(quote);
        }
        return out.toString();
    }

    public void setChoices(double[] newLimits, String[] newTexts) {
        if (newLimits.length != newTexts.length) {
            throw new IllegalArgumentException("Array and limit arrays must be of the same length.");
        }
        limits = newLimits.clone();
        texts = newTexts.clone();
    }

    public double[] getLimits() {
        return limits.clone();
    }

    public Object[] getFormats() {
        return texts.clone();
    }

    @Override
    public StringBuffer format(long value, StringBuffer out, FieldPosition field) {
        return format((double) value, out, field);
    }

    @Override
    public StringBuffer format(double value, StringBuffer out, FieldPosition field) {
        int passed = 0;
        while (passed < limits.length && value >= limits[passed]) {
            passed++;
        }
        return out.append(texts[Math.max(passed - 1, 0)]);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
        double value = Double.NaN;
        int longest = 0;
        for (int i = 0; i < texts.length; i++) {
            if (texts[i].length() > longest && text.startsWith(texts[i], position.index)) {
                longest = texts[i].length();
                value = limits[i];
            }
        }
        position.index += longest;
        position.errorIndex = longest == 0 ? position.index : position.errorIndex;
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ChoiceFormat that && Arrays.equals(limits, that.limits)
            && Arrays.equals(texts, that.texts);
    }

    @Override
    public int hashCode() {
        return limits.length ^ (texts.length == 0 ? 0 : texts[texts.length - 1].hashCode());
    }
}
