//! Recognises the loops that fill, copy, compare or search, whose rounds the host can do a vector at a time.
//!
//! Such a loop has one path. On it a register is left alone, or counts by a constant, or is worked out afresh in each
//! round. Each access moves on by its own width.

use tagfree_isa::layout::WORD;
use tagfree_isa::{Addressing, Area, Effect, File, Instruction, MemoryAccess, Op, Register};

use super::{Block, Edge, Ending, Loop, RegisterSet};
use crate::state::program::Program;

pub(in crate::engines::jit) const VECTOR_BYTES: u32 = 16;
const LONGEST: usize = 16;

/// The sum of a constant and of what some data registers hold at the start of a round.
#[derive(Clone, Default)]
pub(in crate::engines::jit) struct Linear {
    pub registers: Vec<Register>,
    pub constant: i32,
    /// What each round adds to it.
    pub step: i32,
}

/// The elements that one instruction reaches, round after round.
#[derive(Clone)]
pub(in crate::engines::jit) struct Run {
    pub object: Register,
    pub area: Area,
    pub index: Linear,
    pub scale: u32,
    /// In bytes.
    pub displacement: u32,
}

/// What is stored or compared.
#[derive(Clone, Copy)]
pub(in crate::engines::jit) enum Operand {
    /// From one of the loads, by this instruction.
    Loaded(usize, Op),
    Kept(Register),
    Constant(i32),
}

/// What must hold for the loop to go on.
#[derive(Clone)]
pub(in crate::engines::jit) enum Condition {
    /// The first is less than the second, or no greater. Neither moves away from the other.
    Below {
        low: Linear,
        high: Linear,
        or_equal: bool,
    },
    Same([Operand; 2]),
    Different([Operand; 2]),
}

#[derive(Clone, Default)]
pub(in crate::engines::jit) struct Sweep {
    /// The addresses of a round's instructions.
    pub places: Vec<u32>,
    /// The bytes of each access.
    pub width: u32,
    /// The registers that count, and by how much.
    pub counters: Vec<(Register, i32)>,
    pub loads: Vec<Run>,
    /// It comes after all the loads.
    pub store: Option<(Run, Operand)>,
    pub conditions: Vec<Condition>,
}

/// What a register holds, at some point of a round.
#[derive(Clone)]
enum Held {
    Linear(Linear),
    Operand(Operand),
}

struct Finder {
    sweep: Sweep,
    /// The latest first. Any other register is as at the start of the round.
    held: Vec<(Register, Held)>,
}

/// `None` also if the loop is usually too short to gain.
pub(super) fn find(program: &Program, blocks: &[Block], header: usize, shape: &Loop) -> Option<Sweep> {
    let (path, mut finder) = (path(blocks, header)?, Finder { sweep: Sweep::default(), held: Vec::new() });
    let places = Vec::from_iter(path.iter().flat_map(|&(block, _)| block.places()));
    let instructions = || places.iter().map(|&pc| program.instruction(pc));
    for register in shape.deferred.iter() {
        let mut writers = instructions().filter(|it| RegisterSet::written_by(it).contains(register));
        let adds = |it: &&Instruction| it.op == Op::Addi && it.registers[1] == register.number;
        let step = writers.next().filter(adds).filter(|_| writers.next().is_none())?.immediate;
        finder.sweep.counters.push((register, step));
    }
    let (indices, zeros) = ([Register::PSIX, Register::DSIX], [Register::ZERO, Register::NULL]);
    let uses_stack = |it: &Instruction| indices.iter().any(|&index| RegisterSet::read_by(it).contains(index));
    let writes_special = indices.iter().chain(&zeros).any(|&register| shape.written.contains(register));
    if places.len() > LONGEST || writes_special || instructions().any(uses_stack) {
        return None;
    }
    for &(block, stays) in &path {
        for pc in block.places() {
            let is_taken = pc + WORD == block.addresses.end && block.ending == Ending::Branch && stays == 0;
            finder.instruction(program.instruction(pc), is_taken, shape)?;
        }
    }
    let rounds = u64::from(VECTOR_BYTES.checked_div(finder.sweep.width)?);
    let is_long = |&(block, stays): &(&Block, usize)| match block.weights[..] {
        [first, second] => 2 * u64::from(block.weights[stays]) >= rounds * u64::from([second, first][stays]),
        _ => true,
    };
    path.iter().all(is_long).then_some(Sweep { places, ..finder.sweep })
}

/// The blocks of a loop that has one path, each with the position of the successor that stays in it.
fn path(blocks: &[Block], header: usize) -> Option<Vec<(&Block, usize)>> {
    let is_inside = |edge: &Edge| matches!(*edge, Edge::Block(next) if blocks[next].inside == Some(header));
    let (mut path, mut block) = (Vec::new(), &blocks[header]);
    loop {
        let stays = block.successors.iter().position(is_inside)?;
        path.push((block, stays));
        match block.successors[stays] {
            _ if block.successors[stays + 1..].iter().any(is_inside) => return None,
            Edge::Block(next) if next != header => block = &blocks[next],
            _ => return Some(path),
        }
    }
}

impl Finder {
    fn instruction(&mut self, instruction: &Instruction, is_taken: bool, shape: &Loop) -> Option<()> {
        let mut registers = instruction.named_registers().map(|(register, _)| register);
        let [a, b, c] = std::array::from_fn(|_| registers.next().unwrap_or(Register::ZERO));
        let constant = Linear { constant: instruction.immediate, ..Linear::default() };
        let result = match (instruction.op, instruction.effect()) {
            // An early way out would leave the registers that are written after it as the vector loop has left them.
            (Op::Movi | Op::Addi | Op::Add, _) | (_, Effect::Load)
                if !self.sweep.conditions.is_empty() && !shape.deferred.contains(a) =>
            {
                return None;
            }
            (Op::Jump, _) => return Some(()),
            (Op::Movi, _) => Held::Linear(constant),
            (Op::Addi, _) => Held::Linear(self.linear(b)?.plus(constant)),
            (Op::Add, _) => Held::Linear(self.linear(b)?.plus(self.linear(c)?)),
            (_, Effect::Load) => {
                let run = self.run(instruction.memory_access()?, shape)?;
                self.sweep.loads.push(run);
                Held::Operand(Operand::Loaded(self.sweep.loads.len() - 1, instruction.op))
            }
            (_, Effect::Store) => {
                self.sweep.store = Some((self.run(instruction.memory_access()?, shape)?, self.operand(a)?));
                return Some(());
            }
            (_, Effect::Branch) => {
                let condition = self.condition(instruction, [a, b], is_taken)?;
                self.sweep.conditions.push(condition);
                return Some(());
            }
            _ => return None,
        };
        self.held.insert(0, (a, result));
        Some(())
    }

    fn held(&self, register: Register) -> Held {
        match self.held.iter().find(|&&(other, _)| other == register) {
            Some((_, held)) => held.clone(),
            None if register.file != File::Data => Held::Operand(Operand::Kept(register)),
            None => {
                let step =
                    self.sweep.counters.iter().find(|&&(other, _)| other == register).map_or(0, |it| it.1);
                Held::Linear(Linear { registers: vec![register], constant: 0, step })
            }
        }
    }

    fn linear(&self, register: Register) -> Option<Linear> {
        if let Held::Linear(linear) = self.held(register) { Some(linear) } else { None }
    }

    fn operand(&self, register: Register) -> Option<Operand> {
        match self.held(register) {
            Held::Operand(operand) => Some(operand),
            Held::Linear(linear) => linear.as_operand(),
        }
    }

    fn run(&mut self, MemoryAccess { area, addressing, .. }: MemoryAccess, shape: &Loop) -> Option<Run> {
        let Addressing::Indexed { object, index, scale, displacement } = addressing else { return None };
        let (width, scale, displacement) = match area {
            Area::Pointer => (WORD, WORD.ilog2(), displacement * WORD),
            Area::Data(width) => (width.into(), scale.into(), displacement),
        };
        let (index, is_kept) =
            (self.linear(index)?, object != Register::STACK && !shape.written.contains(object));
        let is_alike = [0, width].contains(&std::mem::replace(&mut self.sweep.width, width));
        (is_kept && is_alike && self.sweep.store.is_none() && i64::from(index.step) << scale == width.into())
            .then_some(Run { object, area, index, scale, displacement })
    }

    /// That on which a branch goes the given way.
    fn condition(&self, branch: &Instruction, [a, b]: [Register; 2], is_taken: bool) -> Option<Condition> {
        use Op::{Beq, BeqL, BeqP, Beqi, Bge, Bgei, Blt, Blti, Bne, BneL, BneP, Bnei};

        let right = match branch.op {
            Beqi | Bnei | Blti | Bgei => {
                Held::Linear(Linear { constant: branch.immediate, ..Linear::default() })
            }
            _ => self.held(b),
        };
        let below = |low: Linear, high: Linear, or_equal| {
            (low.step >= 0 && high.step <= 0).then_some(Condition::Below { low, high, or_equal })
        };
        let is_equality = matches!(branch.op, Beq | Beqi | BeqL | BeqP | Bne | Bnei | BneL | BneP);
        let wants_same = matches!(branch.op, Beq | Beqi | BeqL | BeqP) == is_taken;
        match (branch.op, self.held(a), right) {
            (Blt | Blti | Bge | Bgei, Held::Linear(left), Held::Linear(right)) => {
                if matches!(branch.op, Blt | Blti) == is_taken {
                    below(left, right, false)
                } else {
                    below(right, left, true)
                }
            }
            _ if !is_equality => None,
            // What is less is different.
            (_, Held::Linear(left), Held::Linear(right)) if !wants_same => {
                if left.step > right.step {
                    below(left, right, false)
                } else {
                    below(right, left, false)
                }
            }
            (_, _, right) => {
                let right = match right {
                    Held::Operand(operand) => operand,
                    Held::Linear(linear) => linear.as_operand()?,
                };
                // Lanes that differ come from registers that differ, but equal lanes may have been widened otherwise.
                match [self.operand(a)?, right] {
                    both @ [Operand::Loaded(_, one), Operand::Loaded(_, other)]
                        if wants_same && one == other =>
                    {
                        Some(Condition::Same(both))
                    }
                    both => (!wants_same).then_some(Condition::Different(both)),
                }
            }
        }
    }
}

impl Linear {
    fn plus(mut self, other: Self) -> Self {
        self.registers.extend(other.registers);
        Self {
            constant: self.constant.wrapping_add(other.constant),
            step: self.step.wrapping_add(other.step),
            ..self
        }
    }

    fn as_operand(&self) -> Option<Operand> {
        match (&self.registers[..], self.constant, self.step) {
            ([], constant, _) => Some(Operand::Constant(constant)),
            (&[register], 0, 0) => Some(Operand::Kept(register)),
            _ => None,
        }
    }
}
