//! Random expressions. Most complete, but any may throw or have effects.

use super::{Generator, METHODS, Type};

/// Numbers at the edges of the machine's immediates, and of Java's types.
const EDGES: [i64; 16] = [
    0,
    1,
    2,
    7,
    31,
    32,
    127,
    255,
    8191,
    16383,
    65535,
    131_071,
    (1 << 31) - 1,
    (1 << 32) - 1,
    1 << 47,
    i64::MAX,
];
const REALS: [&str; 9] = ["0.0", "-0.0", "1.0", "0.1", "-2.5", "3e9", "1e30", "1e-40", "16777217.0"];
const NUMBERS: [Type; 5] = [Type::Int, Type::Int, Type::Long, Type::Float, Type::Double];

impl Generator {
    pub(super) fn integer(&mut self) -> i64 {
        match self.below(6) {
            0 => self.next() as i64,
            1 | 2 => {
                self.pick(&EDGES).wrapping_add(self.below(2) as i64).wrapping_mul(self.pick(&[1, 1, -1]))
            }
            _ => self.below(12) as i64 - 2,
        }
    }

    fn literal(&mut self, kind: Type) -> String {
        match kind {
            Type::Int => format!("({})", self.integer() as i32),
            Type::Long => format!("({}L)", self.integer()),
            Type::Float | Type::Double if self.one_in(10) => format!("(({}) 0 / 0)", kind.name()),
            Type::Float => format!("({}f)", self.pick(&REALS)),
            Type::Double => format!("({})", self.pick(&REALS)),
            Type::Boolean => self.pick(&["(si < 3)", "(sl != 0)", "true", "false"]).to_owned(),
            Type::Node => self.pick(&["sn", "sn", "sn.next", "nodes[2]", "((Node) null)"]).to_owned(),
        }
    }

    fn variable(&mut self, kind: Type, to_assign: bool) -> Option<String> {
        let fitting = self.scope.iter().filter(|each| each.kind == kind && (each.assignable || !to_assign));
        let names: Vec<_> = fitting.map(|each| each.name.clone()).collect();
        (!names.is_empty()).then(|| names[self.below(names.len())].clone())
    }

    fn index(&mut self, depth: usize) -> String {
        match self.below(12) {
            0 => self.expression(Type::Int, depth),
            1..5 => self.below(8).to_string(),
            _ => format!("{} & 7", self.expression(Type::Int, depth)),
        }
    }

    /// Something that can be assigned, and the cast that a value needs on the way. Only a boolean may have
    /// none.
    pub(super) fn place(&mut self, kind: Type, depth: usize) -> Option<(String, &'static str)> {
        if (kind == Type::Boolean || !self.one_in(3))
            && let Some(name) = self.variable(kind, true)
        {
            return Some((name, ""));
        }
        let choices: &[(&str, &str)] = match kind {
            Type::Int => &[
                ("si", ""),
                ("sb", "(byte) "),
                ("sc", "(char) "),
                ("ss", "(short) "),
                ("Lazy.value", ""),
                ("Pure.value", ""),
                ("NODE.i", ""),
                ("NODE.i", ""),
                ("NODE.s", "(short) "),
                ("ints[INDEX]", ""),
                ("ints[INDEX]", ""),
                ("bytes[INDEX]", "(byte) "),
                ("chars[INDEX]", "(char) "),
                ("Lazy.TABLE[si & 3]", ""),
            ],
            Type::Long => &[("sl", ""), ("NODE.l", ""), ("longs[INDEX]", ""), ("Pure.TABLE[si & 3]", "")],
            Type::Float => &[("sf", ""), ("NODE.f", "")],
            Type::Double => &[("sd", ""), ("NODE.d", ""), ("doubles[INDEX]", "")],
            Type::Node => &[("sn", ""), ("NODE.next", ""), ("nodes[INDEX]", "")],
            Type::Boolean => return None,
        };
        let (pattern, cast) = self.pick(choices);
        let place = match pattern.strip_prefix("NODE") {
            Some(field) => self.expression(Type::Node, depth) + field,
            None if pattern.contains("INDEX") => pattern.replace("INDEX", &self.index(depth)),
            None => pattern.to_owned(),
        };
        Some((place, cast))
    }

    pub(super) fn assignment(&mut self, kind: Type, depth: usize) -> Option<String> {
        let (place, cast) = self.place(kind, depth)?;
        let value = self.expression(kind, depth);
        Some(match kind {
            Type::Int | Type::Long if self.one_in(4) => format!("{place}{}", self.pick(&["++", "--"])),
            Type::Boolean | Type::Node => format!("{place} = {value}"),
            _ if self.one_in(2) => format!("{place} = {cast}{value}"),
            _ => format!("{place} {}= {value}", self.operator(kind)),
        })
    }

    fn operator(&mut self, kind: Type) -> &'static str {
        const ALL: [&str; 14] = ["+", "+", "-", "-", "*", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>"];
        self.pick(&ALL[..if matches!(kind, Type::Int | Type::Long) { ALL.len() } else { 8 }])
    }

    pub(super) fn call(&mut self, number: usize, depth: usize) -> String {
        let parameters = self.methods[number].parameters.clone();
        let depth = if parameters.len() > 5 { 0 } else { depth };
        let arguments: Vec<_> = parameters.into_iter().map(|kind| self.expression(kind, depth)).collect();
        format!("m{number}({})", arguments.join(", "))
    }

    fn some_call(&mut self, kind: Type, depth: usize) -> Option<String> {
        let start = self.below(METHODS);
        let number =
            (0..METHODS).map(|step| (start + step) % METHODS).find(|&at| self.methods[at].result == kind)?;
        let call = self.call(number, depth);
        let is_free = number < self.current && number < 3;
        Some(if is_free { call } else { format!("((fuel -= 8) > 0 ? {call} : {})", self.literal(kind)) })
    }

    /// An expression that binds as tightly as a name.
    pub(super) fn expression(&mut self, kind: Type, depth: usize) -> String {
        let Some(depth) = depth.checked_sub(1).filter(|_| !self.one_in(6)) else {
            let variable = self.variable(kind, false).filter(|_| kind == Type::Node || !self.one_in(3));
            return variable.unwrap_or_else(|| self.literal(kind));
        };
        let general = match self.below(14) {
            0..3 => self.place(kind, depth).map(|(place, _)| format!("({}) {place}", kind.name())),
            3 => self.assignment(kind, depth).map(|assignment| format!("({}) ({assignment})", kind.name())),
            4 => self.some_call(kind, depth),
            5 => {
                let [test, yes, no] = [Type::Boolean, kind, kind].map(|kind| self.expression(kind, depth));
                Some(format!("{test} ? {yes} : {no}"))
            }
            _ => None,
        };
        let text = general.unwrap_or_else(|| match kind {
            Type::Boolean => self.condition(depth),
            Type::Node => self.node(depth),
            Type::Int if self.one_in(3) => self.int(depth),
            _ => self.arithmetic(kind, depth),
        });
        format!("({text})")
    }

    fn arithmetic(&mut self, kind: Type, depth: usize) -> String {
        let (left, other) = (self.expression(kind, depth), self.pick(&NUMBERS));
        match (self.below(8), self.operator(kind)) {
            (0, _) => format!("-{left}"),
            (1, _) => format!("({}) {}", kind.name(), self.expression(other, depth)),
            (2..6, operator @ ("/" | "%")) if matches!(kind, Type::Int | Type::Long) => {
                format!("{left} {operator} ({} | 1)", self.expression(kind, depth))
            }
            (2..4, operator) => format!("{left} {operator} {}", self.literal(kind)),
            (_, operator) => format!("{left} {operator} {}", self.expression(kind, depth)),
        }
    }

    fn int(&mut self, depth: usize) -> String {
        let (value, node) = (self.expression(Type::Int, depth), self.expression(Type::Node, depth));
        match self.below(12) {
            0 => format!("(int) ({}) {value}", self.pick(&["byte", "char", "short"])),
            1 | 2 => format!("{node}.step({value})"),
            3 => format!("((Weighted) {node}).weight({value})"),
            4 => format!("{node}.{}", self.pick(&["peek()", "id"])),
            5 => format!("((Left) {node}).extra"),
            6 => format!("note({value})"),
            7 => format!(
                "{}({value}, si)",
                self.pick(&["Math.max", "Math.floorMod", "Integer.compare", "Integer.rotateLeft"])
            ),
            8 => format!(
                "{}({value})",
                self.pick(&["Math.abs", "Integer.bitCount", "Long.numberOfLeadingZeros"])
            ),
            9 => format!("new int[{value} % 9].length + \"text\".charAt(si & 3)"),
            10 => format!("(\"\" + {value}).length()"),
            _ => self.lambda(&value, depth),
        }
    }

    fn lambda(&mut self, argument: &str, depth: usize) -> String {
        let outer = std::mem::take(&mut self.scope);
        let captured = outer.iter().filter(|each| !each.assignable && each.name.starts_with('v'));
        self.scope.extend(captured.map(|each| super::Variable { name: each.name.clone(), ..*each }));
        let parameter = self.declare(Type::Int, false);
        let body = self.expression(Type::Int, depth);
        self.scope = outer;
        format!("twice({parameter} -> {body}, {argument})")
    }

    fn condition(&mut self, depth: usize) -> String {
        let (kind, operator) = match self.below(10) {
            0 => return format!("!{}", self.expression(Type::Boolean, depth)),
            1 => {
                return format!(
                    "{} instanceof {}",
                    self.expression(Type::Node, depth),
                    self.pick(&["Left", "Right", "Last"])
                );
            }
            2 => {
                let index = self.variable(Type::Int, false).unwrap_or_else(|| "si".to_owned());
                return format!("{index} < 0 || {index} >= ints.length");
            }
            3 | 4 => (Type::Boolean, self.pick(&["&&", "||", "^"])),
            5 => (Type::Node, self.pick(&["==", "!="])),
            _ => (self.pick(&NUMBERS), self.pick(&["<", "<=", ">", ">=", "==", "!="])),
        };
        format!("{} {operator} {}", self.expression(kind, depth), self.expression(kind, depth))
    }

    fn node(&mut self, depth: usize) -> String {
        let (class, id) = (self.pick(&["Node", "Left", "Right", "Last"]), self.expression(Type::Int, depth));
        format!("(Node) new {class}({id}, {})", self.expression(Type::Node, depth))
    }
}
