//! The forms that a mnemonic may take: the rows of the instruction table, and the pseudo-instructions.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use tagfree_isa::{Area, Control, File, Instruction, Op, Operand, PointerControl, Register, Role, Syscall};

use super::names::Names;
use super::operands::Given;
use crate::syntax::Shape;

/// The operands fill in an instruction of `op` in the order written, and `action` makes the result of that.
pub struct Form {
    pub op: Op,
    pub operands: &'static [Operand],
    pub action: Action,
}

#[derive(Clone, Copy)]
pub enum Action {
    One(fn(Instruction) -> Instruction),
    Two(fn(Instruction) -> [Instruction; 2]),
    /// Two instructions, the first of which overwrites the first register before the second is read.
    TwoApart(fn(Instruction) -> [Instruction; 2]),
    /// As many as it takes to load any constant.
    Load(File),
}

const D: Operand = Operand::Register(File::Data, Role::In);
const P: Operand = Operand::Register(File::Pointer, Role::In);
const W: Operand = Operand::Register(File::Wide, Role::In);
const LABEL: Operand = Op::Beq.spec().operands[2];
/// Its width is never used: [`Action::Load`] has its own ranges.
const ANY: Operand = Operand::Signed(32);

const AS_WRITTEN: Action = Action::One(|it| it);
const SWAPPED: Action =
    Action::One(|it| Instruction { registers: [it.registers[1], it.registers[0], 0, 0], ..it });

const fn build(op: Op, [a, b, c]: [u8; 3], immediate: i32) -> Instruction {
    Instruction { registers: [a, b, c, 0], immediate, ..Instruction::new(op) }
}

/// `a` = `b` subtracted from, or exclusive-ored with, a constant, there being no wide register that is zero.
fn with_constant(it: Instruction, constant: i32) -> [Instruction; 2] {
    let [a, b, ..] = it.registers;
    [build(Op::MoviL, [a, 0, 0], constant), build(it.op, [a, a, b], 0)]
}

fn push(it: Instruction, size: i32) -> [Instruction; 2] {
    let index = Register::DSIX.number;
    [build(Op::Addi, [index, index, 0], size), Instruction { immediate: size, ..it }]
}

fn pop(it: Instruction, index: Register, size: i32) -> [Instruction; 2] {
    [Instruction { immediate: size, ..it }, build(Op::Addi, [index.number, index.number, 0], -size)]
}

/// A register that is not written is number 0, which is zero or null.
static PSEUDO: &[(&str, Op, &[Operand], Action)] = &[
    ("li", Op::Movi, &[D, ANY], Action::Load(File::Data)),
    ("li", Op::MoviL, &[W, ANY], Action::Load(File::Wide)),
    ("la", Op::Movi, &[D, ANY], Action::Load(File::Data)),
    ("mov", Op::Addi, &[D, D], AS_WRITTEN),
    ("mov", Op::Movi, &[D, ANY], Action::Load(File::Data)),
    ("mov", Op::MoviL, &[W, ANY], Action::Load(File::Wide)),
    ("nop", Op::Addi, &[], AS_WRITTEN),
    ("neg", Op::Sub, &[D, D], Action::One(|it| build(it.op, [it.registers[0], 0, it.registers[1]], 0))),
    ("neg", Op::SubL, &[W, W], Action::TwoApart(|it| with_constant(it, 0))),
    ("not", Op::Xori, &[D, D], Action::One(|it| Instruction { immediate: -1, ..it })),
    ("not", Op::XorL, &[W, W], Action::TwoApart(|it| with_constant(it, -1))),
    ("push", Op::SwTop, &[D], Action::Two(|it| push(it, 4))),
    ("push", Op::SdTop, &[W], Action::Two(|it| push(it, 8))),
    ("pop", Op::LpTop, &[P], Action::Two(|it| pop(it, Register::PSIX, 1))),
    ("pop", Op::LwTop, &[D], Action::Two(|it| pop(it, Register::DSIX, 4))),
    ("pop", Op::LdTop, &[W], Action::Two(|it| pop(it, Register::DSIX, 8))),
    ("bgt", Op::Blt, &[D, D, LABEL], SWAPPED),
    ("bgt", Op::BltL, &[W, W, LABEL], SWAPPED),
    ("ble", Op::Bge, &[D, D, LABEL], SWAPPED),
    ("ble", Op::BgeL, &[W, W, LABEL], SWAPPED),
    ("bgtu", Op::Bltu, &[D, D, LABEL], SWAPPED),
    ("bleu", Op::Bgeu, &[D, D, LABEL], SWAPPED),
    ("beqz", Op::Beq, &[D, LABEL], AS_WRITTEN),
    ("beqz", Op::BeqP, &[P, LABEL], AS_WRITTEN),
    ("bnez", Op::Bne, &[D, LABEL], AS_WRITTEN),
    ("bnez", Op::BneP, &[P, LABEL], AS_WRITTEN),
    ("bltz", Op::Blt, &[D, LABEL], AS_WRITTEN),
    ("bgez", Op::Bge, &[D, LABEL], AS_WRITTEN),
    ("bgtz", Op::Blt, &[D, LABEL], SWAPPED),
    ("blez", Op::Bge, &[D, LABEL], SWAPPED),
];

static FORMS: LazyLock<FxHashMap<&str, Vec<Form>>> = LazyLock::new(|| {
    let real = Op::ALL.iter().map(|&op| (op.spec().mnemonic, op, op.spec().operands, AS_WRITTEN));
    let mut forms = FxHashMap::<_, Vec<_>>::default();
    for (mnemonic, op, operands, action) in real.chain(PSEUDO.iter().copied()) {
        forms.entry(mnemonic).or_default().push(Form { op, operands, action });
    }
    // The first form that fits is taken, and `p1[d2 - 4]` also has the shape of an element.
    for forms in forms.values_mut() {
        forms.sort_by_key(|form| !matches!(form.operands.last(), Some(Operand::Top(_))));
    }
    forms
});

/// The forms of a lower-case mnemonic.
pub fn named(word: &str) -> Option<&'static [Form]> {
    FORMS.get(word).map(Vec::as_slice)
}

pub fn mnemonics() -> impl Iterator<Item = &'static str> {
    FORMS.keys().copied()
}

impl Form {
    pub fn takes(&self, given: &[Given], names: &Names) -> bool {
        self.operands.len() == given.len() && self.misfits(given, names).next().is_none()
    }

    /// The positions of the operands that have the wrong shape.
    pub fn misfits(&self, given: &[Given], names: &Names) -> impl Iterator<Item = usize> {
        (0..given.len()).filter(|&position| !fits(self.operands[position], &given[position], names))
    }
}

/// The names that an operand may be, with their numbers, if it is a control register or a system call.
pub fn choices(operand: Operand) -> Option<impl Iterator<Item = (&'static str, i32)>> {
    let choice: fn(usize) -> Option<(&'static str, i32)> = match operand {
        Operand::Control => |index| Control::ALL.get(index).map(|&it| (it.name(), it as i32)),
        Operand::PointerControl => |index| PointerControl::ALL.get(index).map(|&it| (it.name(), it as i32)),
        Operand::Syscall => |index| Syscall::ALL.get(index).map(|&it| (it.name(), it as i32)),
        _ => return None,
    };
    Some((0..).map_while(choice))
}

/// The number of the choice that an operand names.
pub fn chosen(operand: Operand, given: &Given, names: &Names) -> Option<i32> {
    let word = &names[given.word?].text;
    choices(operand)?.find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|(_, number)| number)
}

fn fits(operand: Operand, given: &Given, names: &Names) -> bool {
    let Shape::Access { object, index } = given.shape else {
        return match (operand, given.shape) {
            (Operand::Register(file, _), Shape::Register(register)) => register.file == file,
            (Operand::Register(..) | Operand::Field(_) | Operand::Element(..), _) => false,
            (Operand::Top(_) | Operand::Raw(_), _) => false,
            (_, Shape::Number) => true,
            _ => chosen(operand, given, names).is_some(),
        };
    };
    let has_object = object.is_some_and(|object| object.file == File::Pointer);
    let index_is_data = index.is_none_or(|index| index.register.file == File::Data);
    match operand {
        Operand::Field(_) => has_object && index.is_none(),
        Operand::Element(..) => has_object && index_is_data,
        Operand::Top(Area::Pointer) => given.below == Some(Register::PSIX),
        Operand::Top(Area::Data(_)) => given.below == Some(Register::DSIX),
        Operand::Raw(_) => object.is_none() && index_is_data && given.scale.is_none(),
        _ => false,
    }
}
