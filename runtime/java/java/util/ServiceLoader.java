package java.util;

import java.util.function.Supplier;
import java.util.stream.Stream;
import tagfree.vm.Resources;
import tagfree.vm.Vm;

/** Finds the providers that the program's META-INF/services files name. There is only one class loader. */
public final class ServiceLoader<S> implements Iterable<S> {
    private final Class<S> service;
    private final Map<String, S> instances = new HashMap<>();
    private List<String> names;

    /** A provider that has been found but not yet made. */
    public interface Provider<S> extends Supplier<S> {
        Class<? extends S> type();

        @Override
        S get();
    }

    private ServiceLoader(Class<S> service) {
        this.service = Objects.requireNonNull(service);
    }

    public static <S> ServiceLoader<S> load(Class<S> service) {
        return new ServiceLoader<>(service);
    }

    public static <S> ServiceLoader<S> load(Class<S> service, ClassLoader loader) {
        return load(service);
    }

    /** The platform itself provides no services. */
    public static <S> ServiceLoader<S> loadInstalled(Class<S> service) {
        ServiceLoader<S> loader = load(service);
        loader.names = List.of();
        return loader;
    }

    private List<String> names() {
        if (names == null) {
            String file = "META-INF/services/" + service.getName();
            Set<String> found = new LinkedHashSet<>();
            for (int copy = 0; Resources.exists(file, copy); copy++) {
                StringTokenizer lines = new StringTokenizer(new String(Resources.read(file, copy)), "\r\n");
                while (lines.hasMoreTokens()) {
                    String line = lines.nextToken();
                    int comment = line.indexOf('#');
                    found.add((comment < 0 ? line : line.substring(0, comment)).trim());
                }
            }
            found.remove("");
            names = new ArrayList<>(found);
        }
        return names;
    }

    private ServiceConfigurationError failure(String complaint, Throwable cause) {
        return new ServiceConfigurationError(service.getName() + ": " + complaint, cause);
    }

    private Provider<S> provider(String name) {
        Class<?> found = Vm.findClass(name);
        if (found == null) {
            throw failure("Provider " + name + " not found", null);
        }
        if (!service.isAssignableFrom(found)) {
            throw failure(name + " not a subtype", null);
        }
        Class<? extends S> type = found.asSubclass(service);
        return new Provider<>() {
            @Override
            public Class<? extends S> type() {
                return type;
            }

            @Override
            public S get() {
                try {
                    return type.getConstructor().newInstance();
                } catch (ReflectiveOperationException failed) {
                    Throwable cause = failed.getCause() != null ? failed.getCause() : failed;
                    throw failure("Provider " + name + " could not be instantiated", cause);
                }
            }
        };
    }

    @Override
    public Iterator<S> iterator() {
        return new Iterator<>() {
            private int position;

            @Override
            public boolean hasNext() {
                return position < names().size();
            }

            @Override
            public S next() {
                Checks.hasElement(hasNext());
                // Counted first, so that a caller who catches the error can go on to the next provider.
                String name = names.get(position++);
                if (!instances.containsKey(name)) {
                    instances.put(name, provider(name).get());
                }
                return instances.get(name);
            }
        };
    }

    public Stream<Provider<S>> stream() {
        return names().stream().map(this::provider);
    }

    public Optional<S> findFirst() {
        Iterator<S> providers = iterator();
        return providers.hasNext() ? Optional.of(providers.next()) : Optional.empty();
    }

    public void reload() {
        instances.clear();
    }

    @Override
    public String toString() {
        return "java.util.ServiceLoader[" + service.getName() + "]";
    }
}
