package java.util.stream;

import java.util.Spliterator;

/** The state of a stream builder. */
class Accumulation {
    private final Lane lane;
    private Buffer buffer;

    Accumulation(Lane lane) {
        this.lane = lane;
        buffer = new Buffer(lane);
    }

    private Buffer open() {
        if (buffer == null) {
            throw new IllegalStateException();
        }
        return buffer;
    }

    final void put(Object ref, long bits) {
        open().accept(ref, bits);
    }

    final Stage finish() {
        Stage stage = new Stage(lane, open(), Spliterator.ORDERED | Spliterator.SIZED);
        buffer = null;
        return stage;
    }
}
