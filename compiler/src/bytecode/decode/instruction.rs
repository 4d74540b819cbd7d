//! Turns one bytecode instruction into steps.

use tagfree_isa::Op as I;

use super::Decoder;
use super::opcode::*;
use crate::Error;
use crate::bytecode::link::Invoke;
use crate::bytecode::{Action, Condition, Late, Target, dynamic};
use crate::input::descriptor::{self, Kind, Storage};
use crate::ir::{Constant, Location, Test};
use crate::world::Failure;

/// Opcodes that come in a run have one member for each of these, in this order.
const KINDS: [Kind; 5] = [Kind::Narrow, Kind::Wide, Kind::Narrow, Kind::Wide, Kind::Reference];

const ELEMENTS: [Storage; 8] = {
    use Storage::{Byte, Char, Reference, Short, Wide, Word};
    [Word, Wide, Word, Wide, Reference, Byte, Char, Short]
};

#[rustfmt::skip]
const ARITHMETIC: [I; 18] = [
    I::Add, I::AddL, I::FaddS, I::FaddD, I::Sub, I::SubL, I::FsubS, I::FsubD,
    I::Mul, I::MulL, I::FmulS, I::FmulD, I::Div, I::DivL, I::FdivS, I::FdivD, I::Rem, I::RemL,
];

#[rustfmt::skip]
const BITWISE: [I; 12] = [
    I::Sll, I::SllL, I::Sra, I::SraL, I::Srl, I::SrlL, I::And, I::AndL, I::Or, I::OrL, I::Xor, I::XorL,
];

#[rustfmt::skip]
const CONVERSIONS: [I; 16] = [
    I::Sext, I::ItofSI, I::ItofDI, I::Trunc, I::ItofSL, I::ItofDL, I::FtoiIS, I::FtoiLS,
    I::FcvtDS, I::FtoiID, I::FtoiLD, I::FcvtSD, I::Sextb, I::Zexth, I::Sexth, I::CmpL,
];

/// The array types of `newarray`, by their codes from the first.
const PRIMITIVE_ARRAYS: [&str; 8] = ["[Z", "[C", "[F", "[D", "[B", "[S", "[I", "[J"];
const FIRST_ARRAY_CODE: u8 = 4;

/// The conditions in the order of their opcodes: ==, !=, <, >=, >, <=.
fn condition(number: u8) -> Condition {
    Condition {
        test: if number < 2 { Test::Equal } else { Test::Less },
        swapped: number >= 4,
        negated: number % 2 == 1,
    }
}

impl Decoder<'_, '_, '_> {
    fn invalid(&self, reason: &str) -> Error {
        self.writer.world.bad_code(self.writer.method, reason)
    }

    fn target(&self, distance: i32) -> Result<Target, Error> {
        let target = u32::from(self.writer.offset).checked_add_signed(distance);
        target.filter(|&target| target < self.length).ok_or_else(|| self.invalid("it jumps out of its code"))
    }

    fn near_target(&mut self) -> Result<Target, Error> {
        let distance = self.code.u16()? as i16;
        self.target(distance.into())
    }

    fn far_target(&mut self) -> Result<Target, Error> {
        let distance = self.code.u32()? as i32;
        self.target(distance)
    }

    fn local(&self, slot: u16, kind: Kind) -> Result<u32, Error> {
        let fits = u32::from(slot) + kind.slots() <= self.declared_locals;
        if fits {
            Ok(slot.into())
        } else {
            Err(self.invalid("it uses more local variables than it declares"))
        }
    }

    /// The instructions whose first operand is a local variable, and which `wide` can widen.
    fn local_instruction(&mut self, opcode: u8, slot: u16, wide: bool) -> Result<Action, Error> {
        Ok(match opcode {
            ILOAD..=ALOAD => {
                let kind = KINDS[usize::from(opcode - ILOAD)];
                Action::Load(self.local(slot, kind)?, kind)
            }
            ISTORE..=ASTORE => {
                let kind = KINDS[usize::from(opcode - ISTORE)];
                Action::Store(self.local(slot, kind)?, kind)
            }
            IINC => {
                let slot = self.local(slot, Kind::Narrow)?;
                let step = if wide { self.code.u16()? as i16 } else { (self.code.u8()? as i8).into() };
                let step = Action::Push(Constant::Narrow(step.into()));
                self.writer.extend([Action::Load(slot, Kind::Narrow), step, Action::Machine(I::Add)]);
                Action::Store(slot, Kind::Narrow)
            }
            RET => Action::LeaveSubroutine(self.local(slot, Kind::Reference)?),
            _ => return Err(self.invalid("it widens an instruction that has no wide form")),
        })
    }

    /// A load or store with its slot in its opcode. From the first such opcode on, each kind has four.
    fn short_form(&mut self, first_long_form: u8, distance: u8) -> Result<Action, Error> {
        const SLOTS: u8 = 4;
        self.local_instruction(first_long_form + distance / SLOTS, (distance % SLOTS).into(), false)
    }

    pub(super) fn instruction(&mut self) -> Result<(), Failure> {
        let opcode = self.code.u8()?;
        let from = |first: u8| usize::from(opcode - first);
        let narrow = |value: i32| Action::Push(Constant::Narrow(value));
        let action = match opcode {
            NOP => return Ok(()),
            ACONST_NULL => Action::Push(Constant::Null),
            ICONST_M1..=ICONST_5 => narrow(i32::from(opcode) - i32::from(ICONST_0)),
            LCONST_0..=LCONST_1 => Action::Push(Constant::Wide(from(LCONST_0) as i64)),
            FCONST_0..=FCONST_2 => narrow((from(FCONST_0) as f32).to_bits() as i32),
            DCONST_0..=DCONST_1 => Action::Push(Constant::Wide((from(DCONST_0) as f64).to_bits() as i64)),
            BIPUSH => narrow((self.code.u8()? as i8).into()),
            SIPUSH => narrow((self.code.u16()? as i16).into()),
            LDC => {
                let index = self.code.u8()?;
                return self.load_constant(index.into());
            }
            ILOAD..=ALOAD | ISTORE..=ASTORE | IINC | RET => {
                let slot = self.code.u8()?;
                self.local_instruction(opcode, slot.into(), false)?
            }
            ILOAD_0..=ALOAD_3 => self.short_form(ILOAD, opcode - ILOAD_0)?,
            ISTORE_0..=ASTORE_3 => self.short_form(ISTORE, opcode - ISTORE_0)?,
            WIDE => {
                let (opcode, slot) = (self.code.u8()?, self.code.u16()?);
                self.local_instruction(opcode, slot, true)?
            }
            IALOAD..=SALOAD => Action::get_element(ELEMENTS[from(IALOAD)]),
            AASTORE => Action::PutReference,
            BASTORE if self.writer.must_narrow() => {
                return Ok(self.writer.call_runtime("Types", "storeByte")?);
            }
            IASTORE..=SASTORE => Action::Put(Location::Element(ELEMENTS[from(IASTORE)])),
            NEWARRAY => {
                let name = PRIMITIVE_ARRAYS.get(usize::from(self.code.u8()?.wrapping_sub(FIRST_ARRAY_CODE)));
                Action::NewArray(
                    self.writer.world.load(name.ok_or_else(|| self.invalid("it has a bad newarray"))?)?,
                )
            }
            ARRAYLENGTH => Action::ArrayLength,
            POP..=POP2 => Action::Pop(from(POP) as u32 + 1),
            DUP..=DUP2_X2 => {
                Action::Duplicate { slots: from(DUP) as u32 / 3 + 1, under: from(DUP) as u32 % 3 }
            }
            SWAP => Action::Swap,
            IADD..=LREM => Action::Machine(ARITHMETIC[from(IADD)]),
            FREM => return Ok(self.writer.call_runtime("FloatingPoint", "singleRemainder")?),
            DREM => return Ok(self.writer.call_runtime("FloatingPoint", "remainder")?),
            INEG..=LNEG => {
                self.writer.add(Action::Push([Constant::Narrow(-1), Constant::Wide(-1)][from(INEG)]));
                Action::Machine([I::Mul, I::MulL][from(INEG)])
            }
            FNEG..=DNEG => Action::Machine([I::FnegS, I::FnegD][from(FNEG)]),
            ISHL..=LXOR => Action::Machine(BITWISE[from(ISHL)]),
            I2L..=LCMP => Action::Machine(CONVERSIONS[from(I2L)]),
            FCMPL..=DCMPG => {
                Action::CompareFloats { unordered: [-1, 1][from(FCMPL) % 2], kind: KINDS[from(FCMPL) / 2] }
            }
            IFEQ..=IFLE => {
                self.writer.int(0);
                Action::If(condition(opcode - IFEQ), self.near_target()?)
            }
            IF_ICMPEQ..=IF_ACMPNE => Action::If(condition((opcode - IF_ICMPEQ) % 6), self.near_target()?),
            IFNULL..=IFNONNULL => {
                self.writer.add(Action::Push(Constant::Null));
                Action::If(condition(opcode - IFNULL), self.near_target()?)
            }
            GOTO => Action::Goto(self.near_target()?),
            GOTO_W => Action::Goto(self.far_target()?),
            JSR => Action::EnterSubroutine(self.near_target()?),
            JSR_W => Action::EnterSubroutine(self.far_target()?),
            TABLESWITCH..=LOOKUPSWITCH => self.switch(opcode == TABLESWITCH)?,
            IRETURN..=RETURN => {
                if opcode == IRETURN && self.writer.must_narrow() {
                    let text = self.writer.world[self.writer.method].descriptor.clone();
                    self.writer.narrow(descriptor::result(&text));
                }
                self.unlock()?;
                Action::Return(KINDS.get(from(IRETURN)).copied())
            }
            ATHROW => Action::Throw,
            MONITORENTER => return Ok(self.writer.call_runtime("Monitor", "enter")?),
            MONITOREXIT => return Ok(self.writer.call_runtime("Monitor", "exit")?),
            LDC_W..=LDC2_W | GETSTATIC..=NEW | ANEWARRAY | CHECKCAST..=INSTANCEOF | MULTIANEWARRAY => {
                let index = self.code.u16()?;
                return self.pool_instruction(opcode, index);
            }
            _ => return Err(self.invalid("it has an unknown opcode").into()),
        };
        self.writer.add(action);
        Ok(())
    }

    /// The instructions that name a constant. All operands are read before anything can fail to link.
    fn pool_instruction(&mut self, opcode: u8, index: u16) -> Result<(), Failure> {
        let (writer, file) = (&mut *self.writer, self.file);
        if let INVOKEINTERFACE | INVOKEDYNAMIC = opcode {
            // These two bytes add nothing to the descriptor.
            self.code.u16()?;
        }
        match opcode {
            LDC_W..=LDC2_W => self.load_constant(index)?,
            GETSTATIC..=PUTFIELD => writer.access_field(
                &file.field(index)?,
                opcode < GETFIELD,
                matches!(opcode, PUTSTATIC | PUTFIELD),
            )?,
            INVOKEVIRTUAL | INVOKEINTERFACE => writer.invoke(Invoke::Virtual, &file.method(index)?)?,
            INVOKESPECIAL => writer.invoke(Invoke::Special, &file.method(index)?)?,
            INVOKESTATIC => writer.invoke(Invoke::Static, &file.method(index)?)?,
            INVOKEDYNAMIC => dynamic::call_site(writer, file, index)?,
            NEW => writer.allocate(&file.class_name(index)?)?,
            ANEWARRAY => {
                let array = writer
                    .mentioned_class(&format!("[{}", descriptor::of_class(&file.class_name(index)?)))?;
                writer.add(Action::NewArray(array));
            }
            CHECKCAST => writer.cast(&file.class_name(index)?)?,
            INSTANCEOF => writer.instance_of(&file.class_name(index)?)?,
            _ => self.new_arrays(index)?,
        }
        Ok(())
    }

    fn load_constant(&mut self, index: u16) -> Result<(), Failure> {
        self.writer.constant(&self.file.entry(index)?).map(drop)
    }

    /// `multianewarray`: moves the lengths into an array, from the last, and leaves the rest to the runtime.
    fn new_arrays(&mut self, index: u16) -> Result<(), Failure> {
        let levels = self.code.u8()?;
        let class = self.writer.mentioned_class(&self.file.class_name(index)?)?;
        if levels == 0 || u32::from(levels) > self.writer.world.element(class).1 {
            return Err(self.invalid("it has a bad multianewarray").into());
        }
        let writer = &mut *self.writer;
        let lengths = writer.world.load("[I")?;
        writer.int(levels.into());
        writer.add(Action::NewArray(lengths));
        for level in (0..levels).rev() {
            writer.extend([Action::Duplicate { slots: 1, under: 1 }, Action::Swap]);
            writer.int(level.into());
            writer.extend([Action::Swap, Action::Put(Location::Element(Storage::Word))]);
        }
        writer.add(Action::PushLate(Late::ClassWord(class)));
        writer.call_runtime("Types", "newArrays")?;
        writer.add(Action::Assume(class));
        Ok(())
    }

    fn switch(&mut self, is_table: bool) -> Result<Action, Error> {
        // The operands start at a multiple of four.
        self.code.part(3 - usize::from(self.writer.offset) % 4)?;
        let default = self.far_target()?;
        let mut cases = Vec::new();
        if is_table {
            for key in self.code.u32()? as i32..=self.code.u32()? as i32 {
                cases.push((key, self.far_target()?));
            }
        } else {
            for _ in 0..self.code.u32()? {
                cases.push((self.code.u32()? as i32, self.far_target()?));
            }
        }
        if !cases.is_sorted_by(|(first, _), (second, _)| first < second) {
            return Err(self.invalid("the keys of a switch are out of order"));
        }
        cases.retain(|&(_, target)| target != default);
        Ok(Action::Switch(cases.into(), default))
    }
}
