package java.lang;

import java.util.Objects;
import java.util.function.Supplier;
import tagfree.vm.Task;

/** A variable with a value for each thread. A value lives until it is removed or its thread ends. */
public class ThreadLocal<T> {
    private static int variablesMade;

    /** Consecutive, so that variables seldom share a chain. */
    private final int number;

    public ThreadLocal() {
        synchronized (Task.class) {
            number = variablesMade++;
        }
    }

    public static <S> ThreadLocal<S> withInitial(Supplier<? extends S> supplier) {
        Objects.requireNonNull(supplier);
        return new ThreadLocal<>() {
            @Override
            protected S initialValue() {
                return supplier.get();
            }
        };
    }

    protected T initialValue() {
        return null;
    }

    public T get() {
        Values values = values();
        Binding<T> binding = values.find(this);
        if (binding != null) {
            return binding.value;
        }
        T value = initialValue();
        values.put(this, value);
        return value;
    }

    public void set(T value) {
        values().put(this, value);
    }

    public void remove() {
        values().remove(this);
    }

    /** Gives a new thread what it inherits of this variable, which here is nothing. */
    void bequeath(T value, Values heir) {}

    private static Values values() {
        Thread thread = Thread.currentThread();
        if (thread.locals == null) {
            thread.locals = new Values();
        }
        return thread.locals;
    }

    private static final class Binding<T> {
        final ThreadLocal<T> variable;
        T value;
        Binding<?> next;

        Binding(ThreadLocal<T> variable, T value) {
            this.variable = variable;
            this.value = value;
        }

        void bequeath(Values heir) {
            variable.bequeath(value, heir);
        }
    }

    /** One thread's bindings, in a chained hash table. */
    static final class Values {
        private Binding<?>[] chains = new Binding<?>[8];
        private int size;

        @SuppressWarnings("unchecked")
        private <T> Binding<T> find(ThreadLocal<T> variable) {
            Binding<?> binding = chains[indexOf(variable)];
            while (binding != null && binding.variable != variable) {
                binding = binding.next;
            }
            return (Binding<T>) binding;
        }

        <T> void put(ThreadLocal<T> variable, T value) {
            Binding<T> binding = find(variable);
            if (binding != null) {
                binding.value = value;
                return;
            }
            if (++size > chains.length) {
                Binding<?>[] all = toArray(size - 1);
                chains = new Binding<?>[chains.length * 2];
                for (Binding<?> old : all) {
                    link(old);
                }
            }
            link(new Binding<>(variable, value));
        }

        private void remove(ThreadLocal<?> variable) {
            Binding<?> binding = chains[indexOf(variable)];
            chains[indexOf(variable)] = null;
            while (binding != null) {
                Binding<?> next = binding.next;
                if (binding.variable == variable) {
                    size--;
                } else {
                    link(binding);
                }
                binding = next;
            }
        }

        Values inherit() {
            Values heir = new Values();
            for (Binding<?> binding : toArray(size)) {
                binding.bequeath(heir);
            }
            return heir;
        }

        private int indexOf(ThreadLocal<?> variable) {
            return variable.number & chains.length - 1;
        }

        private void link(Binding<?> binding) {
            int index = indexOf(binding.variable);
            binding.next = chains[index];
            chains[index] = binding;
        }

        private Binding<?>[] toArray(int count) {
            Binding<?>[] all = new Binding<?>[count];
            for (Binding<?> chain : chains) {
                for (Binding<?> binding = chain; binding != null; binding = binding.next) {
                    all[--count] = binding;
                }
            }
            return all;
        }
    }
}
