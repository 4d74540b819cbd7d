package java.text;

import java.util.Arrays;

/** Compares letters first; then accents, spaces and hyphens; then case. */
final class DictionaryOrder extends Collator {
    private static final String PRIMARIES =
        "_\u00af,;:!\u00a1?\u00bf/.`^~'\"\u00ab\u00bb()[]{}\u00a7\u00b6\u00a9\u00ae@"
        + "\u00a4\u00a2$\u20ac\u00a3\u00a5*\\&#%+\u00b1\u00f7\u00d7<=>\u00ac|\u00b0\u00b5"
        + "0123456789abcd\u00f0efghijklmn\u00f1opqrstuvwxyz";

    /** Further marks come between the last of these and the hyphen. */
    private static final String SECONDARIES =
        " \u00a0\r\t\n\f\u0301\u0300\u0306\u0302\u030c\u030a\u030d\u0308\u030b"
        + "\u0303\u0307\u0304\u0337\u0327\u0328";

    /** Each ligature sorts as two letters. */
    private static final String LIGATURES = "\u00df\u00e6\u00fe\u0153\u0152", SPELLINGS = "ssaethoeoe";

    /** The languages, other than French and Spanish, whose order is not that of English. */
    private static final String OTHER_ORDERS = " ar be bg ca cs da el et fi he hi hr hu is ja ko lt lv mk nb"
        + " nn no pl ro ru sk sl sq sr sv th tr uk vi zh ";

    /** French compares accents from the end of a word, and Spanish has a letter between n and o. */
    private final boolean french, spanish;

    /** A string whose plain order is the collation's. */
    private static final class Key extends CollationKey {
        private final String weights;

        Key(String source, String weights) {
            super(source);
            this.weights = weights;
        }

        @Override
        public int compareTo(CollationKey other) {
            return Integer.signum(weights.compareTo(((Key) other).weights));
        }

        @Override
        public byte[] toByteArray() {
            byte[] bytes = new byte[weights.length() * 2];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (weights.charAt(i / 2) >> (i % 2 == 0 ? 8 : 0));
            }
            return bytes;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key that && weights.equals(that.weights);
        }

        @Override
        public int hashCode() {
            return weights.hashCode();
        }
    }

    DictionaryOrder(String language) {
        if (OTHER_ORDERS.contains(" " + language + " ")) {
            throw new UnsupportedOperationException("tagfree cannot collate the language " + language);
        }
        french = language.equals("fr");
        spanish = language.equals("es");
        setDecomposition(NO_DECOMPOSITION);
    }

    @Override
    public int compare(String a, String b) {
        return getCollationKey(a).compareTo(getCollationKey(b));
    }

    @Override
    public CollationKey getCollationKey(String source) {
        if (source == null) {
            return null;
        }
        String text = Normalizer.normalize(source,
            getDecomposition() == FULL_DECOMPOSITION ? Normalizer.Form.NFKD : Normalizer.Form.NFD);
        if (spanish) {
            text = text.replace("n\u0303", "\u00f1").replace("N\u0303", "\u00d1");
        }
        StringBuilder letters = new StringBuilder();
        StringBuilder accents = new StringBuilder();
        StringBuilder cases = new StringBuilder();
        for (char c : text.toCharArray()) {
            char lower = c < 256 ? Character.toLowerCase(c) : c;
            int ligature = LIGATURES.indexOf(lower);
            int secondary = SECONDARIES.indexOf(c);
            if (secondary >= 0 || c == '-' || c >= 0x300 && c < 0x370) {
                accents.append(secondary >= 0 ? (char) (secondary + 2) : c == '-' ? '\uffff' : c);
                cases.append('\1');
            } else if (!Character.isISOControl(c)) {
                String spelt = ligature < 0 ? "" + lower
                    : SPELLINGS.substring(ligature * 2, ligature * 2 + 2);
                for (char letter : spelt.toCharArray()) {
                    int primary = PRIMARIES.indexOf(letter);
                    letters.append(primary >= 0 ? "" + (char) (primary + 1) : "\uffff" + letter);
                    accents.append('\1');
                    cases.append((char) ((ligature < 0 ? 1 : 3) + (Character.isUpperCase(c) ? 1 : 0)));
                }
            }
        }
        CharSequence[] levels = {letters, french ? accents.reverse() : accents, cases, source};
        return new Key(source, String.join("\0", Arrays.copyOf(levels, getStrength() + 1)));
    }

    @Override
    public int hashCode() {
        return getStrength();
    }
}
