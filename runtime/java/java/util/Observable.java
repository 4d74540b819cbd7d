package java.util;

/** An object that tells its observers when it has changed, the newest observer first. */
@Deprecated
public class Observable {
    private final ArrayList<Observer> observers = new ArrayList<>();
    private boolean changed;

    public Observable() {
    }

    public synchronized void addObserver(Observer observer) {
        if (!observers.contains(Objects.requireNonNull(observer))) {
            observers.add(observer);
        }
    }

    public synchronized void deleteObserver(Observer observer) {
        observers.remove(observer);
    }

    public synchronized void deleteObservers() {
        observers.clear();
    }

    public synchronized int countObservers() {
        return observers.size();
    }

    public void notifyObservers() {
        notifyObservers(null);
    }

    public void notifyObservers(Object argument) {
        Object[] audience;
        synchronized (this) {
            if (!changed) {
                return;
            }
            audience = observers.toArray();
            clearChanged();
        }
        for (int i = audience.length - 1; i >= 0; i--) {
            ((Observer) audience[i]).update(this, argument);
        }
    }

    protected synchronized void setChanged() {
        changed = true;
    }

    protected synchronized void clearChanged() {
        changed = false;
    }

    public synchronized boolean hasChanged() {
        return changed;
    }
}
