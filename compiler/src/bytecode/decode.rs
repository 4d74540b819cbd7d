//! Decodes a method's `Code` attribute.

use tagfree_isa::Op as I;

use super::writer::{Invoke, Writer};
use super::{Action, Catch, Condition, Late, Target, Variable, dynamic};
use crate::Error;
use crate::input::descriptor::{self, Kind, Storage};
use crate::input::{Access, Attributes, ClassFile, Entry, Reader};
use crate::ir::{Constant, Place, Test};
use crate::world::{Absent, Failure};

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
/// The array types of `newarray`, from code 4.
const PRIMITIVE_ARRAYS: [&str; 8] = ["[Z", "[C", "[F", "[D", "[B", "[S", "[I", "[J"];

/// The conditions in the order of their opcodes: ==, !=, <, >=, >, <=.
fn condition(number: u8) -> Condition {
    Condition {
        test: if number < 2 { Test::Equal } else { Test::Less },
        swapped: number >= 4,
        negated: number % 2 == 1,
    }
}

/// Each bytecode offset is the label of the same number.
struct Decoder<'a, 'w, 'p> {
    writer: &'a mut Writer<'w, 'p>,
    file: &'a ClassFile,
    code: Reader<'a>,
    start: usize,
    length: u32,
    declared_locals: u32,
    /// The local that holds the monitor of a synchronized method.
    monitor: Option<u32>,
}

pub(super) fn method(writer: &mut Writer, with_variables: bool) -> Result<(), Error> {
    let (method, class) = (writer.method, writer.host);
    if writer.world[class].initializer == Some(method) {
        store_first_values(writer);
    }
    let Some(file) = writer.world[class].file.clone().filter(|_| !writer.world[method].generated) else {
        writer.add(Action::Return(None));
        return Ok(());
    };
    let attribute = file.attribute(&writer.world[method].attributes, "Code");
    let mut reader = attribute.ok_or_else(|| file.corrupt("a method has no code"))?;
    let (_max_stack, declared_locals, length) = (reader.u16()?, u32::from(reader.u16()?), reader.u32()?);
    if length > u16::MAX.into() {
        return Err(file.corrupt("a method has more than 65,535 bytes of code"));
    }
    let code = reader.part(length as usize)?;
    let mut handlers = Vec::new();
    for _ in 0..reader.u16()? {
        let (range, handler) = (reader.u16()?..reader.u16()?, reader.u16()?.into());
        let class = match file.optional_class_name(reader.u16()?)? {
            // Nothing of a class that is absent can be thrown.
            Some(name) => Failure::optional(writer.world.load(&name))?.map(Some),
            None => Some(None),
        };
        handlers.extend(class.map(|class| (range, Catch { class, handler })));
    }
    let attributes = reader.attributes()?;
    let lines = lines(&file, &attributes)?;
    if with_variables {
        writer.body.variables = variables(&file, &attributes)?;
    }
    writer.labels(length as usize);
    writer.body.locals = writer.body.locals.max(declared_locals);
    writer.line = lines.first().map_or(0, |&(_, line)| line);
    let mut decoder =
        Decoder { writer, file: &file, start: code.position(), code, length, declared_locals, monitor: None };
    let release = decoder.lock()?;
    decoder.instructions(&lines, &handlers, release)?;
    if let Some(release) = release {
        decoder.writer.bind(release.handler);
        decoder.unlock()?;
        decoder.writer.add(Action::Throw);
    }
    Ok(())
}

/// A constant of a static field that is not final is no more than its first value.
fn store_first_values(writer: &mut Writer) {
    for field in writer.world[writer.host].fields.clone() {
        if let Some(value) =
            writer.world[field].constant.filter(|_| !writer.world[field].access.has(Access::FINAL))
        {
            writer.extend([Action::Push(value), Action::Put(Place::Static(field))]);
        }
    }
}

/// The offsets at which lines start, with the lines, sorted.
fn lines(file: &ClassFile, attributes: &Attributes) -> Result<Vec<(u16, u16)>, Error> {
    let mut lines = Vec::new();
    for mut table in file.attributes_named(attributes, "LineNumberTable") {
        lines.extend(table.list(|reader| Ok((reader.u16()?, reader.u16()?)))?);
    }
    lines.sort_by_key(|&(offset, _)| offset);
    Ok(lines)
}

fn variables(file: &ClassFile, attributes: &Attributes) -> Result<Vec<Variable>, Error> {
    let Some(mut table) = file.attribute(attributes, "LocalVariableTable") else { return Ok(Vec::new()) };
    table.list(|reader| {
        let (start, length) = (u32::from(reader.u16()?), u32::from(reader.u16()?));
        Ok(Variable {
            scope: start..start + length,
            name: file.text(reader.u16()?)?.into_owned(),
            descriptor: file.descriptor(reader.u16()?, false)?.into_owned(),
            slot: reader.u16()?.into(),
        })
    })
}

impl Decoder<'_, '_, '_> {
    /// Enters the monitor of a synchronized method, and gives the handler that is to leave it.
    fn lock(&mut self) -> Result<Option<Catch>, Error> {
        let writer = &mut *self.writer;
        if !writer.world[writer.method].access.has(Access::SYNCHRONIZED) {
            return Ok(None);
        }
        if writer.world[writer.method].is_static() {
            writer.class_literal(writer.host)?;
        } else {
            writer.add(Action::Load(0, Kind::Reference));
        }
        let monitor = *self.monitor.insert(writer.new_local());
        writer.extend([Action::DUP, Action::Store(monitor, Kind::Reference)]);
        writer.call_runtime("Monitor", "enter")?;
        Ok(Some(Catch { class: None, handler: writer.labels(1) }))
    }

    fn unlock(&mut self) -> Result<(), Error> {
        let Some(monitor) = self.monitor else { return Ok(()) };
        self.writer.catches = 0;
        self.writer.add(Action::Load(monitor, Kind::Reference));
        self.writer.call_runtime("Monitor", "exit")
    }

    fn instructions(
        &mut self,
        mut lines: &[(u16, u16)],
        handlers: &[(std::ops::Range<u16>, Catch)],
        release: Option<Catch>,
    ) -> Result<(), Error> {
        let (mut catches, mut next_change) = (0, 0);
        while !self.code.is_empty() {
            let offset = (self.code.position() - self.start) as u16;
            while let [(start, line), rest @ ..] = lines
                && *start <= offset
            {
                (self.writer.line, lines) = (*line, rest);
            }
            if offset >= next_change {
                let covering = handlers.iter().filter(|(range, _)| range.contains(&offset));
                let mut list: Vec<_> = covering.map(|&(_, catch)| catch).chain(release).collect();
                list.truncate(
                    list.iter().position(|catch| catch.class.is_none()).map_or(list.len(), |all| all + 1),
                );
                catches = self.writer.catch_list(list);
                let bounds = handlers.iter().flat_map(|(range, _)| [range.start, range.end]);
                next_change = bounds.filter(|&bound| bound > offset).min().unwrap_or(u16::MAX);
            }
            (self.writer.offset, self.writer.catches) = (offset, catches);
            self.writer.bind(offset.into());
            match self.instruction() {
                Ok(()) => {}
                Err(Failure::Absent(absent)) => self.writer.fail(&absent)?,
                Err(Failure::Fatal(error)) => return Err(error),
            }
        }
        Ok(())
    }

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
            // iload to aload, istore to astore
            21..=25 => {
                let kind = KINDS[usize::from(opcode - 21)];
                Action::Load(self.local(slot, kind)?, kind)
            }
            54..=58 => {
                let kind = KINDS[usize::from(opcode - 54)];
                Action::Store(self.local(slot, kind)?, kind)
            }
            // iinc
            132 => {
                let slot = self.local(slot, Kind::Narrow)?;
                let step = if wide { self.code.u16()? as i16 } else { (self.code.u8()? as i8).into() };
                let step = Action::Push(Constant::Narrow(step.into()));
                self.writer.extend([Action::Load(slot, Kind::Narrow), step, Action::Machine(I::Add)]);
                Action::Store(slot, Kind::Narrow)
            }
            169 => Action::LeaveSubroutine(self.local(slot, Kind::Reference)?),
            _ => return Err(self.invalid("it widens an instruction that has no wide form")),
        })
    }

    fn instruction(&mut self) -> Result<(), Failure> {
        let opcode = self.code.u8()?;
        let from = |first: u8| usize::from(opcode - first);
        let narrow = |value: i32| Action::Push(Constant::Narrow(value));
        let action = match opcode {
            // nop, then the constants
            0 => return Ok(()),
            1 => Action::Push(Constant::Null),
            2..=8 => narrow(i32::from(opcode) - 3),
            9..=10 => Action::Push(Constant::Wide(from(9) as i64)),
            11..=13 => narrow((from(11) as f32).to_bits() as i32),
            14..=15 => Action::Push(Constant::Wide((from(14) as f64).to_bits() as i64)),
            16 => narrow((self.code.u8()? as i8).into()),
            17 => narrow((self.code.u16()? as i16).into()),
            18 => {
                let index = self.code.u8()?;
                return self.load_constant(index.into());
            }
            // local variables
            21..=25 | 54..=58 | 132 | 169 => {
                let slot = self.code.u8()?;
                self.local_instruction(opcode, slot.into(), false)?
            }
            26..=45 => self.local_instruction(21 + (opcode - 26) / 4, u16::from(opcode - 26) % 4, false)?,
            59..=78 => self.local_instruction(54 + (opcode - 59) / 4, u16::from(opcode - 59) % 4, false)?,
            196 => {
                let (opcode, slot) = (self.code.u8()?, self.code.u16()?);
                self.local_instruction(opcode, slot, true)?
            }
            // arrays
            46..=53 => Action::get_element(ELEMENTS[from(46)]),
            83 => Action::PutReference,
            79..=86 => Action::Put(Place::Element(ELEMENTS[from(79)])),
            188 => {
                let name = PRIMITIVE_ARRAYS.get(usize::from(self.code.u8()?.wrapping_sub(4)));
                Action::NewArray(
                    self.writer.world.load(name.ok_or_else(|| self.invalid("it has a bad newarray"))?)?,
                )
            }
            190 => Action::ArrayLength,
            // pop, dup, swap
            87..=88 => Action::Pop(u32::from(opcode) - 86),
            89..=94 => Action::Duplicate { slots: from(89) as u32 / 3 + 1, under: from(89) as u32 % 3 },
            95 => Action::Swap,
            // arithmetic
            96..=113 => Action::Machine(ARITHMETIC[from(96)]),
            114 => return Ok(self.writer.call_runtime("FloatingPoint", "singleRemainder")?),
            115 => return Ok(self.writer.call_runtime("FloatingPoint", "remainder")?),
            116..=117 => {
                self.writer.add(Action::Push([Constant::Narrow(-1), Constant::Wide(-1)][from(116)]));
                Action::Machine([I::Mul, I::MulL][from(116)])
            }
            118..=119 => Action::Machine([I::FnegS, I::FnegD][from(118)]),
            120..=131 => Action::Machine(BITWISE[from(120)]),
            133..=148 => Action::Machine(CONVERSIONS[from(133)]),
            149..=152 => {
                Action::CompareFloats { unordered: [-1, 1][from(149) % 2], kind: KINDS[from(149) / 2] }
            }
            // jumps
            153..=158 => {
                self.writer.int(0);
                Action::If(condition(opcode - 153), self.near_target()?)
            }
            159..=166 => Action::If(condition((opcode - 159) % 6), self.near_target()?),
            198..=199 => {
                self.writer.add(Action::Push(Constant::Null));
                Action::If(condition(opcode - 198), self.near_target()?)
            }
            167 => Action::Goto(self.near_target()?),
            200 => Action::Goto(self.far_target()?),
            168 => Action::EnterSubroutine(self.near_target()?),
            201 => Action::EnterSubroutine(self.far_target()?),
            170..=171 => self.switch(opcode == 170)?,
            172..=177 => {
                self.unlock()?;
                Action::Return(KINDS.get(from(172)).copied())
            }
            191 => Action::Throw,
            194 => return Ok(self.writer.call_runtime("Monitor", "enter")?),
            195 => return Ok(self.writer.call_runtime("Monitor", "exit")?),
            19..=20 | 178..=187 | 189 | 192..=193 | 197 => {
                let index = self.code.u16()?;
                return self.pool_instruction(opcode, index);
            }
            _ => return Err(self.invalid("it has an unknown opcode").into()),
        };
        self.writer.add(action);
        Ok(())
    }

    /// The instructions that name a constant. All operands are read before anything can turn out absent.
    fn pool_instruction(&mut self, opcode: u8, index: u16) -> Result<(), Failure> {
        let (writer, file) = (&mut *self.writer, self.file);
        if let 185 | 186 = opcode {
            self.code.u16()?;
        }
        match opcode {
            19..=20 => self.load_constant(index)?,
            // getstatic, putstatic, getfield, putfield
            178..=181 => writer.access_field(&file.field(index)?, opcode < 180, opcode % 2 == 1)?,
            182 | 185 => writer.invoke(Invoke::Virtual, &file.method(index)?)?,
            183 => writer.invoke(Invoke::Special, &file.method(index)?)?,
            184 => writer.invoke(Invoke::Static, &file.method(index)?)?,
            186 => dynamic::call_site(writer, file, index)?,
            187 => writer.allocate(&file.class_name(index)?)?,
            // anewarray
            189 => {
                let array = writer
                    .world
                    .load_mentioned(&format!("[{}", descriptor::of_class(&file.class_name(index)?)))?;
                writer.add(Action::NewArray(array));
            }
            192 => writer.cast(&file.class_name(index)?)?,
            193 => match Failure::optional(writer.world.load_mentioned(&file.class_name(index)?))? {
                Some(class) => writer.add(Action::InstanceOf(class)),
                None => writer.extend([Action::Pop(1), Action::Push(Constant::Narrow(0))]),
            },
            _ => self.new_arrays(index)?,
        }
        Ok(())
    }

    fn load_constant(&mut self, index: u16) -> Result<(), Failure> {
        match self.file.entry(index)? {
            Entry::Narrow(value) => self.writer.int(value),
            Entry::Wide(value) => self.writer.add(Action::Push(Constant::Wide(value))),
            Entry::String(units) => self.writer.string(&units),
            Entry::Class(name) => {
                let class = self.writer.world.load_mentioned(&name)?;
                self.writer.class_literal(class)?;
            }
            _ => return Err(Failure::Absent(Absent::Class("java/lang/invoke/MethodHandle".into()))),
        }
        Ok(())
    }

    /// `multianewarray`: moves the lengths into an array, from the last, and leaves the rest to the runtime.
    fn new_arrays(&mut self, index: u16) -> Result<(), Failure> {
        let levels = self.code.u8()?;
        let class = self.writer.world.load_mentioned(&self.file.class_name(index)?)?;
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
            writer.extend([Action::Swap, Action::Put(Place::Element(Storage::Word))]);
        }
        writer.add(Action::PushLate(Late::ClassWord(class)));
        writer.call_runtime("Types", "newArrays")?;
        writer.add(Action::Assume(class));
        Ok(())
    }

    fn switch(&mut self, is_table: bool) -> Result<Action, Error> {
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
