package java.io;

/** A class that writes and reads its own state. The library has no object streams to call it. */
public interface Externalizable extends Serializable {
    void writeExternal(ObjectOutput target) throws IOException;

    void readExternal(ObjectInput source) throws IOException, ClassNotFoundException;
}
