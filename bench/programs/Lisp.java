import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A tree-walking Lisp: closures, boxed numbers, short-lived frames and pairs. */
public class Lisp {
    static final String PROGRAM = """
        (define range (lambda (a b) (if (< a b) (cons a (range (+ a 1) b)) nil)))
        (define map (lambda (f l) (if (null? l) nil (cons (f (car l)) (map f (cdr l))))))
        (define filter (lambda (p l)
          (if (null? l) nil (if (p (car l)) (cons (car l) (filter p (cdr l))) (filter p (cdr l))))))
        (define append (lambda (a b) (if (null? a) b (cons (car a) (append (cdr a) b)))))
        (define fold (lambda (f z l) (if (null? l) z (fold f (f z (car l)) (cdr l)))))
        (define sort (lambda (l)
          (if (null? l) nil
            (append (sort (filter (lambda (x) (< x (car l))) (cdr l)))
              (cons (car l) (sort (filter (lambda (x) (< (car l) (+ x 1))) (cdr l))))))))
        (define fib (lambda (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))))
        (define work (lambda (seed)
          (+ (fib 14)
            (fold (lambda (z x) (% (+ (* z 31) x) 1000003)) 0
              (sort (map (lambda (x) (% (* (+ x seed) 7919) 1009)) (range 0 300)))))))
        """;

    record Pair(Object head, Object tail) {}

    static final class Symbol {
        Object global;
    }

    record Frame(Symbol name, Object value, Frame outer) {}

    interface Procedure {
        Object apply(List<Object> arguments);
    }

    interface Binary {
        Object apply(int left, int right);
    }

    final Map<String, Symbol> symbols = new HashMap<>();
    final Symbol ifSymbol = intern("if");
    final Symbol lambdaSymbol = intern("lambda");
    final Symbol defineSymbol = intern("define");

    Lisp() {
        arithmetic("+", (a, b) -> a + b);
        arithmetic("-", (a, b) -> a - b);
        arithmetic("*", (a, b) -> a * b);
        arithmetic("%", (a, b) -> a % b);
        arithmetic("<", (a, b) -> a < b);
        primitive("cons", arguments -> new Pair(arguments.get(0), arguments.get(1)));
        primitive("car", arguments -> ((Pair) arguments.get(0)).head());
        primitive("cdr", arguments -> ((Pair) arguments.get(0)).tail());
        primitive("null?", arguments -> arguments.get(0) == null);
    }

    Symbol intern(String name) {
        return symbols.computeIfAbsent(name, unused -> new Symbol());
    }

    void primitive(String name, Procedure procedure) {
        intern(name).global = procedure;
    }

    void arithmetic(String name, Binary operation) {
        primitive(name, arguments -> operation.apply((Integer) arguments.get(0), (Integer) arguments.get(1)));
    }

    Object read(String[] tokens, int[] position) {
        String token = tokens[position[0]++];
        if (token.equals("(")) {
            return readRest(tokens, position);
        }
        return Character.isDigit(token.charAt(0)) ? Integer.valueOf(token) : intern(token);
    }

    Object readRest(String[] tokens, int[] position) {
        if (tokens[position[0]].equals(")")) {
            position[0]++;
            return null;
        }
        return new Pair(read(tokens, position), readRest(tokens, position));
    }

    Object run(String text) {
        String[] tokens = text.replace("(", " ( ").replace(")", " ) ").trim().split("\\s+");
        Object result = null;
        for (int[] position = {0}; position[0] < tokens.length;) {
            result = evaluate(read(tokens, position), null);
        }
        return result;
    }

    static Object nth(Pair list, int index) {
        return index == 0 ? list.head() : nth((Pair) list.tail(), index - 1);
    }

    Object evaluate(Object expression, Frame frame) {
        if (expression instanceof Symbol symbol) {
            for (Frame at = frame; at != null; at = at.outer()) {
                if (at.name() == symbol) {
                    return at.value();
                }
            }
            return symbol.global;
        }
        if (!(expression instanceof Pair form)) {
            return expression;
        }
        if (form.head() == ifSymbol) {
            return evaluate(nth(form, (Boolean) evaluate(nth(form, 1), frame) ? 2 : 3), frame);
        }
        if (form.head() == defineSymbol) {
            return ((Symbol) nth(form, 1)).global = evaluate(nth(form, 2), frame);
        }
        if (form.head() == lambdaSymbol) {
            return closure((Pair) nth(form, 1), nth(form, 2), frame);
        }
        List<Object> arguments = new ArrayList<>(3);
        for (Pair rest = (Pair) form.tail(); rest != null; rest = (Pair) rest.tail()) {
            arguments.add(evaluate(rest.head(), frame));
        }
        return ((Procedure) evaluate(form.head(), frame)).apply(arguments);
    }

    Procedure closure(Pair parameters, Object body, Frame outer) {
        return arguments -> {
            Frame frame = outer;
            Pair rest = parameters;
            for (Object argument : arguments) {
                frame = new Frame((Symbol) rest.head(), argument, frame);
                rest = (Pair) rest.tail();
            }
            return evaluate(body, frame);
        };
    }

    public static void main(String[] args) {
        Lisp lisp = new Lisp();
        lisp.run(PROGRAM);
        int sum = 0;
        for (int round = Integer.parseInt(args[0]); round > 0; round--) {
            sum = sum * 31 + (Integer) lisp.run("(work " + round + ")");
        }
        System.out.println(sum);
    }
}
