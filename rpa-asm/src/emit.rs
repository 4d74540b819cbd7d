//! From formulas to query instructions.
//!
//! Instructions are made last first. Whatever an instruction leads to then exists already, and every branch
//! goes forwards, as the engine requires.

use tagfree_isa::rpa::{Comparison, QueryInstruction, Right, Side, Test, Value};

use crate::formula::{Against, Atom, Formula};

/// What is left to do: perhaps a send, which can ride on the instruction that leads here, and then the rest.
#[derive(Clone, Copy, PartialEq)]
pub struct Continuation {
    send: Option<u8>,
    /// An instruction, counted in the order made, or `None` to stop.
    next: Option<usize>,
}

impl Continuation {
    pub const STOP: Self = Self { send: None, next: None };
}

#[derive(Default)]
pub struct Emitter {
    reversed: Vec<QueryInstruction>,
}

impl Emitter {
    /// Sends to a pool, and then goes on.
    pub fn send(&mut self, pool: u8, then: Continuation) -> Continuation {
        let then = if then.send.is_some() { self.jump(then) } else { then };
        Continuation { send: Some(pool), ..then }
    }

    /// Goes on with `yes` if the formula holds, and otherwise with `no`.
    pub fn decide(&mut self, formula: &Formula, yes: Continuation, no: Continuation) -> Continuation {
        match formula {
            Formula::Atom(atom) => self.single(*atom, yes, no),
            Formula::Not(inner) => self.decide(inner, no, yes),
            Formula::All(terms) => self.all(terms, yes, no),
        }
    }

    /// The instructions of a query that starts with `start`, which is the first of them.
    pub fn finish(mut self, start: Continuation) -> Vec<QueryInstruction> {
        if start == Continuation::STOP || !self.can_fall_into(start) {
            self.jump(start);
        }
        self.reversed.reverse();
        self.reversed
    }

    fn all(&mut self, mut terms: &[Formula], mut yes: Continuation, no: Continuation) -> Continuation {
        while let [rest @ .., last] = terms {
            (terms, yes) = match terms {
                [rest @ .., Formula::Atom(first), Formula::Atom(second)]
                    if let Some(pair) = pack(&[*first, *second]) =>
                {
                    (rest, self.test(pair, yes, no))
                }
                _ => (rest, self.decide(last, yes, no)),
            };
        }
        yes
    }

    fn single(&mut self, atom: Atom, yes: Continuation, no: Continuation) -> Continuation {
        let (atom, yes, no) = match atom.test.opposite() {
            Some(test) if self.can_fall_into(yes) && !self.can_fall_into(no) => {
                (Atom { test, ..atom }, no, yes)
            }
            _ => (atom, yes, no),
        };
        self.test(pack(&[atom]).expect("any one comparison fits an instruction"), yes, no)
    }

    fn test(&mut self, instruction: QueryInstruction, yes: Continuation, no: Continuation) -> Continuation {
        if !self.can_fall_into(no) {
            self.jump(no);
        }
        self.push(QueryInstruction { stop_otherwise: no == Continuation::STOP, ..instruction }, yes)
    }

    fn jump(&mut self, to: Continuation) -> Continuation {
        self.push(QueryInstruction::default(), to)
    }

    /// Whether an instruction that does not match can go on so without another to help it.
    fn can_fall_into(&self, to: Continuation) -> bool {
        to.send.is_none() && to.next.is_none_or(|next| next + 1 == self.reversed.len())
    }

    fn push(&mut self, instruction: QueryInstruction, on_match: Continuation) -> Continuation {
        let at = self.reversed.len();
        // A distance that a byte cannot hold arises only in a query that is refused for its length.
        let skip = on_match.next.map_or(0, |next| at - 1 - next) as u8;
        let stop_on_match = on_match.next.is_none();
        self.reversed.push(QueryInstruction { send: on_match.send, skip, stop_on_match, ..instruction });
        Continuation { send: None, next: Some(at) }
    }
}

/// The instruction that makes these comparisons, if they need only one even value, one odd value and one
/// immediate.
fn pack(atoms: &[Atom]) -> Option<QueryInstruction> {
    let (mut values, mut immediate) = ([None; 2], None);
    let mut read = |value: Value| {
        let side = Side::of(value.word);
        share(&mut values[side as usize], value).map(|()| side)
    };
    let mut instruction = QueryInstruction::default();
    for (&Atom { test, left, right }, comparison) in atoms.iter().zip(&mut instruction.comparisons) {
        let right = match right {
            Against::Constant(0) if test != Test::Sample => Right::Zero,
            Against::Constant(constant) => share(&mut immediate, constant).map(|()| Right::Immediate)?,
            Against::Value(value) => read(value).map(|_| Right::Other)?,
        };
        *comparison = Comparison { test, left: left.map_or(Some(Side::Even), &mut read)?, right };
    }
    instruction.values = std::array::from_fn(|side| values[side].unwrap_or(instruction.values[side]));
    Some(QueryInstruction { immediate: immediate.unwrap_or(0), ..instruction })
}

/// Takes a slot for `wanted`, unless it holds something else.
fn share<T: Copy + PartialEq>(slot: &mut Option<T>, wanted: T) -> Option<()> {
    (*slot.get_or_insert(wanted) == wanted).then_some(())
}
