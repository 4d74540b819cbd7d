//! Decodes a method's `Code` attribute: its handlers, lines and variables here, and then each instruction.

mod instruction;
mod opcode;

use super::writer::Writer;
use super::{Action, Catch, Variable};
use crate::Error;
use crate::input::descriptor::Kind;
use crate::input::{Access, Attributes, ClassFile, Reader};
use crate::ir::Location;
use crate::world::Failure;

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
            // Nothing of a class that cannot be loaded can be thrown.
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

/// The constant of a static field that can be written is no more than its first value.
fn store_first_values(writer: &mut Writer) {
    for field in writer.world[writer.host].fields.clone() {
        if let Some(value) = writer.world[field].constant.filter(|_| !writer.world[field].is_constant) {
            writer.extend([Action::Push(value), Action::Put(Location::Static(field))]);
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
                Err(Failure::Linkage(error)) => self.writer.fail(&error)?,
                Err(Failure::Fatal(error)) => return Err(error),
            }
        }
        Ok(())
    }
}
