package java.text;

import java.io.Serializable;
import java.util.Map;
import java.util.Set;

/** Moves over text that has attributes. */
public interface AttributedCharacterIterator extends CharacterIterator {
    /** The key of an attribute. */
    @SuppressWarnings("serial")
    class Attribute implements Serializable {
        private final String name;

        protected Attribute(String name) {
            this.name = name;
        }

        protected String getName() {
            return name;
        }

        @Override
        public String toString() {
            return getClass().getName() + "(" + name + ")";
        }
    }

    int getRunStart();

    int getRunStart(Attribute attribute);

    int getRunStart(Set<? extends Attribute> attributes);

    int getRunLimit();

    int getRunLimit(Attribute attribute);

    int getRunLimit(Set<? extends Attribute> attributes);

    Map<Attribute, Object> getAttributes();

    Object getAttribute(Attribute attribute);

    Set<Attribute> getAllAttributeKeys();
}
