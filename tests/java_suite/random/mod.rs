//! Seeded random Java programs, which must print the same under `java` and tagfree, optimised or not.
//!
//! `TAGFREE_RANDOM=100..200 cargo test --test java -- random` tries those seeds, for a longer search.

mod expressions;
mod statements;

use std::env;
use std::ops::Range;

use libtest_mimic::Trial;

use super::{Ending, Scratch, kept, trial};

const DEFAULT_SEEDS: Range<u64> = 0..2;
/// Starting javac costs more than a program does, so a seed makes many.
const PROGRAMS: usize = 24;
const METHODS: usize = 7;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Type {
    Int,
    Long,
    Float,
    Double,
    Boolean,
    Node,
}

const TYPES: [Type; 9] = {
    use Type::*;
    [Int, Int, Int, Long, Float, Double, Boolean, Node, Node]
};

impl Type {
    fn name(self) -> &'static str {
        ["int", "long", "float", "double", "boolean", "Node"][self as usize]
    }
}

struct Variable {
    name: String,
    kind: Type,
    /// Loop counters and what lambdas capture are not.
    assignable: bool,
}

#[derive(Clone)]
struct Signature {
    result: Type,
    parameters: Vec<Type>,
}

/// Writes one program.
struct Generator {
    state: u64,
    methods: Vec<Signature>,
    /// The method being written. It calls earlier ones freely, and any other only for fuel.
    current: usize,
    scope: Vec<Variable>,
    /// The labels of the loops around.
    loops: Vec<String>,
    names: usize,
}

impl Generator {
    /// SplitMix64.
    fn next(&mut self) -> u64 {
        self.state = self.state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.state ^ self.state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }

    fn below(&mut self, bound: usize) -> usize {
        (self.next() % bound as u64) as usize
    }

    fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    fn fresh(&mut self, prefix: &str) -> String {
        self.names += 1;
        format!("{prefix}{}", self.names)
    }

    fn declare(&mut self, kind: Type, assignable: bool) -> String {
        let name = self.fresh("v");
        self.scope.push(Variable { name: name.clone(), kind, assignable });
        name
    }

    fn signature(&mut self) -> Signature {
        // Now and then there are more arguments than registers.
        let count = if self.one_in(12) { 45 } else { self.below(5) };
        Signature { result: self.pick(&TYPES), parameters: (0..count).map(|_| self.pick(&TYPES)).collect() }
    }

    fn method(&mut self, number: usize) -> String {
        let Signature { result, parameters } = self.methods[number].clone();
        (self.current, self.scope) = (number, Vec::new());
        let declare = |kind: Type| format!("{} {}", kind.name(), self.declare(kind, true));
        let parameters = parameters.into_iter().map(declare).collect::<Vec<_>>().join(", ");
        // The early methods are small enough to inline.
        let (count, depth) = (self.below(2 + 2 * number), number.min(3));
        let body: String = (0..count).map(|_| self.statement(depth)).collect();
        let (notes, result_name, value) = (self.notes(number * 2), result.name(), self.expression(result, 2));
        format!("static {result_name} m{number}({parameters}) {{\n{body}{notes}return {value};\n}}\n")
    }

    fn program(&mut self, class: &str) -> String {
        self.methods = (0..METHODS).map(|_| self.signature()).collect();
        let methods: String = (0..METHODS).map(|number| self.method(number)).collect();
        (self.current, self.scope) = (METHODS, Vec::new());
        let call = |number| {
            let call = self.call(number, 1);
            let call = self.noted(self.methods[number].result, &call);
            format!("try {{ {call} }} catch (RuntimeException e) {{ note(code(e)); }}\n")
        };
        let calls: String = (0..METHODS).map(call).collect();
        format!(
            "class {class} extends Prelude {{\n\
             static class Lazy {{ static int value = note(si++);\n\
             static final int[] TABLE = {{si, 2, 3, 4}}; }}\n\
             static class Pure {{ static int value = 5;\n\
             static final long[] TABLE = {{1, -2, 3, 1L << 40}}; }}\n\
             {methods}\
             static void run() {{\n\
             for (int round = 0; round < 6; round++) {{\nbegin(round);\n{calls}end();\n}}\n\
             System.out.println(\"{class} \" + digest);\n\
             digest = sb = 0;\nss = 0;\nsc = 0;\n}}\n}}\n"
        )
    }
}

fn source(seed: u64) -> String {
    let mut generator = Generator {
        state: seed,
        methods: Vec::new(),
        current: 0,
        scope: Vec::new(),
        loops: Vec::new(),
        names: 0,
    };
    let programs: String = (0..PROGRAMS).map(|number| generator.program(&format!("P{number}"))).collect();
    let runs: String = (0..PROGRAMS).map(|number| format!("P{number}.run();\n")).collect();
    let prelude = include_str!("Prelude.java");
    format!(
        "{prelude}{programs}public class Main {{ public static void main(String[] args) {{\n{runs}}} }}\n"
    )
}

fn agrees(seed: u64) {
    let (scratch, source) = (Scratch::new(), source(seed));
    scratch.write("Main.java", &source);
    let copy = kept(&format!("random-{seed}.java"));
    std::fs::write(&copy, source).unwrap();
    Ending::of(scratch.jdk("javac").args(["--release", "17", "-nowarn", "-d", "classes", "Main.java"]))
        .success();
    let expected = Ending::of(scratch.jdk("java").args(["-cp", "classes", "Main"])).success();
    assert_eq!(expected.lines().count(), PROGRAMS);
    for line in ["run classes", "run classes -O0"] {
        let what = format!("`{line}` of {}", copy.display());
        super::assert_same_text(&what, &scratch.run(line).success(), &expected);
    }
    std::fs::remove_file(copy).unwrap();
}

pub fn trials() -> Vec<Trial> {
    let parse = |text: String| {
        let (first, end) = text.split_once("..").expect("TAGFREE_RANDOM is a range, such as 100..200");
        first.parse().unwrap()..end.parse().unwrap()
    };
    let seeds = env::var("TAGFREE_RANDOM").map_or(DEFAULT_SEEDS, parse);
    seeds.map(|seed| trial(format!("random::seed_{seed}"), move || agrees(seed))).collect()
}
