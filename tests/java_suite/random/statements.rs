//! Random statements. Every jump is conditional, so javac finds nothing unreachable.

use std::collections::BTreeSet;

use super::{Generator, TYPES, Type, Variable};

const CAUGHT: [&str; 7] = [
    "RuntimeException",
    "RuntimeException",
    "RuntimeException",
    "NullPointerException",
    "Thrown",
    "ArithmeticException | IndexOutOfBoundsException",
    "ClassCastException | ArrayStoreException",
];

impl Generator {
    /// A statement that adds a value to the digest.
    pub(super) fn noted(&self, kind: Type, value: &str) -> String {
        if kind == Type::Boolean { format!("note({value} ? 1 : 0);") } else { format!("note({value});") }
    }

    /// Statements that add the newest variables to the digest.
    pub(super) fn notes(&self, count: usize) -> String {
        self.scope.iter().rev().take(count).map(|each| self.noted(each.kind, &each.name) + "\n").collect()
    }

    fn block(&mut self, depth: usize) -> String {
        let (outer, count) = (self.scope.len(), 1 + self.below(3));
        let statements: String = (0..count).map(|_| self.statement(depth)).collect();
        let notes = self.notes((self.scope.len() - outer).min(2));
        self.scope.truncate(outer);
        format!("{{\n{statements}{notes}}}\n")
    }

    pub(super) fn statement(&mut self, depth: usize) -> String {
        let kind = self.pick(&TYPES);
        match (depth.checked_sub(1), self.below(20)) {
            (Some(depth), 0..2) => format!("if {} {}", self.test(), self.block(depth)),
            (Some(depth), 2) => format!("if {} {}else {}", self.test(), self.block(depth), self.block(depth)),
            (Some(depth), 3..6) => self.repetition(depth),
            (Some(depth), 6..9) => self.attempt(depth),
            (Some(depth), 9) if self.one_in(3) => format!("synchronized (ints) {}", self.block(depth)),
            (Some(depth), 9) => self.switch(depth),
            (_, 10) => format!("if {} {};\n", self.test(), self.jump()),
            (_, 11..15) => {
                let (value, assignable) = (self.expression(kind, 2), !self.one_in(4));
                format!("{} {} = {value};\n", kind.name(), self.declare(kind, assignable))
            }
            _ => self.assignment(kind, 2).unwrap_or_default() + ";\n",
        }
    }

    fn test(&mut self) -> String {
        format!("({})", self.expression(Type::Boolean, 2))
    }

    fn jump(&mut self) -> String {
        match (self.below(6), self.loops.len()) {
            (0, _) => format!("throw new Thrown({})", self.expression(Type::Int, 1)),
            (1, _) | (_, 0) => format!("return {}", self.expression(self.methods[self.current].result, 1)),
            (_, count) => {
                let (word, level) = (self.pick(&["break", "continue"]), self.below(count));
                format!("{word} {}", self.loops[level])
            }
        }
    }

    fn repetition(&mut self, depth: usize) -> String {
        let (label, counter, outer) = (self.fresh("loop"), self.fresh("counter"), self.scope.len());
        let (form, limit, test) = (self.below(6), self.expression(Type::Int, 1), self.test());
        let (head, tail) = match form {
            0 => (format!("while (fuel-- > 560 && ({test} || si < 9))"), String::new()),
            1 => ("do".to_owned(), format!("while ({test} && fuel-- > 500);\n")),
            2 => (format!("for (int {counter} : ints)"), String::new()),
            3 => (format!("for (int {counter} = 7; {counter} >= 0; {counter} -= 3)"), String::new()),
            _ => (format!("for (int {counter} = 0; {counter} < ({limit} & 7); {counter}++)"), String::new()),
        };
        if form >= 2 {
            self.scope.push(Variable { name: counter, kind: Type::Int, assignable: false });
        }
        self.loops.push(label.clone());
        let body = self.block(depth);
        self.loops.pop();
        self.scope.truncate(outer);
        format!("{label}: {head} {body}{tail}")
    }

    fn attempt(&mut self, depth: usize) -> String {
        let mut text = format!("try {}", self.block(depth));
        let has_finally = self.one_in(4);
        if !has_finally || self.one_in(2) {
            let (class, name, notes) = (self.pick(&CAUGHT), self.fresh("e"), self.notes(6));
            text += &format!("catch ({class} {name}) {{\nnote(code({name}));\n{notes}{}}}\n", self.block(0));
        }
        if has_finally {
            text += &format!("finally {}", self.block(0));
        }
        text
    }

    fn switch(&mut self, depth: usize) -> String {
        let is_dense = self.one_in(2);
        let key = |_| if is_dense { self.below(8) as i32 } else { self.integer() as i32 };
        let keys: BTreeSet<_> = (0..6).map(key).collect();
        let mask = if is_dense { " & 7" } else { "" };
        let mut text = format!("switch ({}{mask}) {{\n", self.expression(Type::Int, 1));
        for label in keys.iter().map(|key| format!("case {key}")).chain(["default".to_owned()]) {
            let (body, end) = (self.block(depth.saturating_sub(1)), self.pick(&["break;\n", "break;\n", ""]));
            text += &format!("{label}: {body}{end}");
        }
        text + "}\n"
    }
}
