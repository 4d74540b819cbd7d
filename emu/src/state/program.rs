//! A program as the engines use it: decoded once, with its constant objects checked.

use std::sync::OnceLock;

use tagfree_isa::layout::{ALIGNMENT, CODE_BASE, CONSTANT_BASE, HEADER, STATIC_BASE, WORD, object_size};
use tagfree_isa::rpa::Group;
use tagfree_isa::{Addressing, Cause, Image, Instruction, Op};

use super::memory::Attributes;
use crate::config::LoadError;
use crate::stop::Fault;

pub(crate) struct Program {
    /// Ends with an illegal instruction, so that running off the end needs no check of its own.
    code: Vec<Instruction>,
    /// That of each instruction.
    groups: Vec<Group>,
    words: Vec<u32>,
    constants: Vec<u8>,
    /// For each double word of `constants`, whether an object starts there.
    starts: Vec<bool>,
    survey: OnceLock<Survey>,
}

/// What kinds of instruction a program has.
#[derive(Clone, Copy, Default)]
pub(crate) struct Survey {
    /// A bit for each of RPA's groups.
    pub groups: u32,
    /// Whether it can make a pointer or store to a raw address.
    pub may_write_anywhere: bool,
    /// Whether it can set RPA up, whose queues may lie anywhere.
    pub may_place_queues: bool,
}

impl Program {
    pub fn new(image: &Image) -> Result<Self, LoadError> {
        if image.code.len() >= ((CONSTANT_BASE - CODE_BASE) / WORD) as usize
            || image.constants.len() > (STATIC_BASE - CONSTANT_BASE) as usize
        {
            return Err(LoadError::TooLarge);
        }
        let code = Vec::from_iter(image.code.iter().chain([&0]).map(|&word| predecode(word)));
        let mut program = Self {
            groups: code.iter().map(Group::of).collect(),
            code,
            words: image.code.clone(),
            constants: image.constants.clone(),
            starts: vec![false; image.constants.len() / ALIGNMENT as usize],
            survey: OnceLock::new(),
        };
        if !program.is_code(image.entry) {
            return Err(LoadError::BadEntry(image.entry));
        }
        program.check_constants()?;
        Ok(program)
    }

    /// Finds the constant objects, and makes sure that they point only at each other. After that, no access
    /// through a constant pointer needs a check that other accesses do not have.
    fn check_constants(&mut self) -> Result<(), LoadError> {
        let end = CONSTANT_BASE + self.constants.len() as u32;
        let mut objects = Vec::new();
        let mut object = CONSTANT_BASE;
        while object < end {
            let header =
                Some(object).filter(|_| end - object >= HEADER).map(|object| self.attributes(object));
            let size = header
                .filter(|header| header.pi % WORD == 0)
                .map(|header| object_size(header.pi.into(), header.delta.into()))
                .filter(|&size| size <= u64::from(end - object))
                .ok_or(LoadError::BadConstant(object))?;
            self.starts[((object - CONSTANT_BASE) / ALIGNMENT) as usize] = true;
            objects.push(object);
            object += size as u32;
        }
        for object in objects {
            for offset in (0..self.attributes(object).pi).step_by(WORD as usize) {
                let pointer = self.constant_word(object + HEADER + offset);
                if pointer != 0 && !self.is_constant(pointer) {
                    return Err(LoadError::BadConstantPointer { object, pointer });
                }
            }
        }
        Ok(())
    }

    fn constant_word(&self, address: u32) -> u32 {
        let at = (address - CONSTANT_BASE) as usize;
        u32::from_le_bytes(std::array::from_fn(|byte| self.constants[at + byte]))
    }

    /// The attributes of a constant object.
    pub fn attributes(&self, object: u32) -> Attributes {
        Attributes { pi: self.constant_word(object), delta: self.constant_word(object + WORD) }
    }

    /// Whether a constant object starts at the address.
    #[inline]
    pub fn is_constant(&self, address: u32) -> bool {
        let index = address.wrapping_sub(CONSTANT_BASE).rotate_right(ALIGNMENT.ilog2());
        self.starts.get(index as usize) == Some(&true)
    }

    /// The number of instructions.
    #[inline]
    pub fn length(&self) -> u32 {
        self.code.len() as u32 - 1
    }

    /// Whether the address is an instruction's.
    #[inline]
    pub fn is_code(&self, address: u32) -> bool {
        // Rotating makes a misaligned address a huge index.
        address.wrapping_sub(CODE_BASE).rotate_right(WORD.ilog2()) < self.length()
    }

    /// The address, if control may pass to it.
    #[inline(always)]
    pub fn jump_target(&self, address: u32) -> Result<u32, Fault> {
        if self.is_code(address) { Ok(address) } else { Err(Fault::new(Cause::BadJump, address)) }
    }

    /// The position in the code of the instruction at `pc`.
    #[inline(always)]
    pub fn index(pc: u32) -> usize {
        (pc.wrapping_sub(CODE_BASE) / WORD) as usize
    }

    #[inline(always)]
    pub fn instruction(&self, pc: u32) -> &Instruction {
        &self.code[Self::index(pc)]
    }

    /// RPA's group of the instruction at `pc`.
    #[inline(always)]
    pub fn group(&self, pc: u32) -> Group {
        self.groups[Self::index(pc)]
    }

    /// The instruction at `pc`, as it is encoded.
    pub fn word(&self, pc: u32) -> u32 {
        self.words[Self::index(pc)]
    }

    pub fn survey(&self) -> Survey {
        *self.survey.get_or_init(|| {
            let mut survey = Survey::default();
            for instruction in &self.code {
                let written = instruction.memory_access().filter(|access| access.writes);
                survey.groups |= 1 << Group::of(instruction).index();
                survey.may_write_anywhere |= instruction.op == Op::MakePointer
                    || written.is_some_and(|access| matches!(access.addressing, Addressing::Raw { .. }));
                survey.may_place_queues |= instruction.op == Op::SetPcr;
            }
            survey
        })
    }

    /// Every instruction with its address, and last the one that faults past the end.
    pub fn instructions(&self) -> impl Iterator<Item = (u32, &Instruction)> {
        (CODE_BASE..).step_by(WORD as usize).zip(&self.code)
    }
}

/// A word that always faults becomes a `break` that holds its causes: in user mode as its immediate, and in
/// supervisor mode as its second number.
fn predecode(word: u32) -> Instruction {
    let faulting = |user: Cause, supervisor: Cause| Instruction {
        immediate: user as i32,
        second: supervisor as i32,
        ..Instruction::new(Op::Break)
    };
    match Instruction::decode(word) {
        None => faulting(Cause::IllegalInstruction, Cause::IllegalInstruction),
        Some(instruction) if instruction.op == Op::Break => faulting(Cause::Break, Cause::Break),
        Some(instruction) if instruction.registers.contains(&1) && instruction.misuses_stack_register() => {
            let privileged = instruction.op.spec().privileged;
            faulting(if privileged { Cause::Privileged } else { Cause::StackRegister }, Cause::StackRegister)
        }
        Some(instruction) => instruction,
    }
}

/// The fault of a `break`, or of a word that [`predecode`] made into one.
pub(crate) fn break_cause(instruction: &Instruction, supervisor: bool) -> Cause {
    let number = if supervisor { instruction.second } else { instruction.immediate };
    Cause::from_number(number as u32).unwrap_or(Cause::Break)
}
