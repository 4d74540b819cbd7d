//! `invokedynamic`, for the bootstrap methods that javac uses. Each site becomes a call of a new method.

use tagfree_isa::Op as I;

use super::link::Invoke;
use super::writer::{Writer, member};
use super::{Action, Condition, lambda};
use crate::input::descriptor::{self, Kind};
use crate::input::{ClassFile, Entry, MemberRef};
use crate::ir::Constant;
use crate::world::{ErrorClass, Failure, Hint, LinkageError};

const BUILDER: &str = "java/lang/StringBuilder";
/// The marks in a concatenation's recipe.
const NEXT_ARGUMENT: u16 = 1;
const NEXT_CONSTANT: u16 = 2;

pub(super) fn call_site(writer: &mut Writer, file: &ClassFile, index: u16) -> Result<(), Failure> {
    let (site, entries) = file.call_site(index)?;
    let [Entry::MethodHandle(_, bootstrap), arguments @ ..] = &entries[..] else {
        return Err(file.corrupt("a bootstrap method is not a method").into());
    };
    let (name, text) = (&*site.name, &*site.descriptor);
    match (&*bootstrap.class, &*bootstrap.name, arguments) {
        ("java/lang/invoke/LambdaMetafactory", _, _) => lambda::create(writer, file, &site, arguments),
        ("java/lang/invoke/StringConcatFactory", "makeConcat", []) => {
            let recipe = vec![NEXT_ARGUMENT; descriptor::parameters(&site.descriptor).count()];
            writer.call_new_method(name, text, Hint::Compact, |writer| concatenate(writer, &recipe, &[]))
        }
        ("java/lang/invoke/StringConcatFactory", _, [Entry::String(recipe), constants @ ..]) => {
            writer.call_new_method(name, text, Hint::Compact, |writer| concatenate(writer, recipe, constants))
        }
        ("java/lang/runtime/ObjectMethods", _, [_, _, getters @ ..]) => {
            let field = |getter: &'_ Entry<'_>| match getter {
                Entry::MethodHandle(_, field) if descriptor::is_field(&field.descriptor) => {
                    Ok((field.name.to_string(), field.descriptor.to_string()))
                }
                _ => Err(file.corrupt("a record's component is not a field")),
            };
            let fields = getters.iter().map(field).collect::<Result<Vec<_>, _>>()?;
            let fields: Vec<_> = fields.iter().map(|(name, text)| member(&file.name, name, text)).collect();
            match name {
                "toString" => {
                    writer.call_new_method(name, text, Hint::Compact, |writer| record_text(writer, &fields))
                }
                "hashCode" => {
                    writer.call_new_method(name, text, Hint::Inline, |writer| record_hash(writer, &fields))
                }
                _ => {
                    writer.call_new_method(name, text, Hint::Inline, |writer| record_equals(writer, &fields))
                }
            }
        }
        (class, name, _) => Err(LinkageError::no_method(class, name, &bootstrap.descriptor, true).into()),
    }
}

fn new_builder(writer: &mut Writer) -> Result<(), Failure> {
    writer.allocate(BUILDER)?;
    writer.add(Action::DUP);
    writer.invoke(Invoke::Special, &member(BUILDER, "<init>", "()V"))
}

/// Appends the top of the stack, which has the given type, to the builder under it.
fn append(writer: &mut Writer, text: &str) -> Result<(), Failure> {
    let parameter = match text {
        "B" | "S" => "I",
        "Z" | "C" | "I" | "J" | "F" | "D" | "Ljava/lang/String;" => text,
        _ => "Ljava/lang/Object;",
    };
    writer.invoke(Invoke::Virtual, &member(BUILDER, "append", &format!("({parameter})L{BUILDER};")))
}

fn append_literal(writer: &mut Writer, units: &[u16]) -> Result<(), Failure> {
    if units.is_empty() {
        return Ok(());
    }
    writer.string(units);
    append(writer, "Ljava/lang/String;")
}

fn finish_builder(writer: &mut Writer) -> Result<(), Failure> {
    writer.invoke(Invoke::Virtual, &member(BUILDER, "toString", "()Ljava/lang/String;"))
}

fn concatenate(writer: &mut Writer, recipe: &[u16], constants: &[Entry]) -> Result<(), Failure> {
    let method = writer.world[writer.method].descriptor.clone();
    let mut arguments = writer.argument_loads().into_iter().zip(descriptor::parameters(&method));
    let (mut constants, mut literal) = (constants.iter(), Vec::new());
    let mismatch =
        || ErrorClass::BootstrapMethod.with("a concatenation's recipe does not match its operands".into());
    new_builder(writer)?;
    for &unit in recipe {
        match unit {
            NEXT_ARGUMENT => {
                let (load, text) = arguments.next().ok_or_else(mismatch)?;
                append_literal(writer, &std::mem::take(&mut literal))?;
                writer.add(load);
                append(writer, text)?;
            }
            NEXT_CONSTANT => match constants.next().ok_or_else(mismatch)? {
                Entry::String(units) => literal.extend(units),
                other => {
                    append_literal(writer, &std::mem::take(&mut literal))?;
                    let text = writer.constant(other)?;
                    append(writer, text)?;
                }
            },
            _ => literal.push(unit),
        }
    }
    if arguments.next().is_some() || constants.next().is_some() {
        return Err(mismatch().into());
    }
    append_literal(writer, &literal)?;
    finish_builder(writer)
}

fn get_component(writer: &mut Writer, record: u32, field: &MemberRef) -> Result<(), Failure> {
    writer.add(Action::Load(record, Kind::Reference));
    writer.access_field(field, false, false)
}

fn record_text(writer: &mut Writer, fields: &[MemberRef]) -> Result<(), Failure> {
    let units = |text: String| text.encode_utf16().collect::<Vec<_>>();
    let mut pending = format!("{}[", writer.world[writer.host].simple_name());
    new_builder(writer)?;
    for (position, field) in fields.iter().enumerate() {
        let separator = if position == 0 { "" } else { ", " };
        append_literal(
            writer,
            &units(format!("{}{separator}{}=", std::mem::take(&mut pending), field.name)),
        )?;
        get_component(writer, 0, field)?;
        append(writer, &field.descriptor)?;
    }
    append_literal(writer, &units(pending + "]"))?;
    finish_builder(writer)
}

fn record_hash(writer: &mut Writer, fields: &[MemberRef]) -> Result<(), Failure> {
    writer.int(0);
    for field in fields {
        writer.int(31);
        writer.add(Action::Machine(I::Mul));
        get_component(writer, 0, field)?;
        let (class, parameter) = match descriptor::primitive(&field.descriptor) {
            Some(primitive) => (primitive.wrapper, primitive.descriptor),
            None => ("java/util/Objects", "Ljava/lang/Object;"),
        };
        writer.invoke(Invoke::Static, &member(class, "hashCode", &format!("({parameter})I")))?;
        writer.add(Action::Machine(I::Add));
    }
    Ok(())
}

fn record_equals(writer: &mut Writer, fields: &[MemberRef]) -> Result<(), Failure> {
    let (differs, other, zero) =
        (writer.labels(1), Action::Load(1, Kind::Reference), Action::Push(Constant::Narrow(0)));
    let when_false = [zero.clone(), Action::If(Condition::EQUAL, differs)];
    // The way out comes first, so that its label is bound even if a later reference is absent.
    let start = writer.labels(1);
    writer.add(Action::Goto(start));
    writer.bind(differs);
    writer.extend([zero.clone(), Action::Return(Some(Kind::Narrow))]);
    writer.bind(start);
    writer.extend([other, Action::InstanceOf(writer.host)]);
    writer.extend(when_false.clone());
    for field in fields {
        get_component(writer, 0, field)?;
        get_component(writer, 1, field)?;
        match descriptor::primitive(&field.descriptor) {
            None => {
                let equals = member("java/util/Objects", "equals", "(Ljava/lang/Object;Ljava/lang/Object;)Z");
                writer.invoke(Invoke::Static, &equals)?;
                writer.extend(when_false.clone());
            }
            Some(primitive) => {
                if let letter @ ("F" | "D") = primitive.descriptor {
                    let compare = format!("({letter}{letter})I");
                    writer.invoke(Invoke::Static, &member(primitive.wrapper, "compare", &compare))?;
                    writer.add(zero.clone());
                }
                writer.add(Action::If(Condition::UNEQUAL, differs));
            }
        }
    }
    writer.int(1);
    Ok(())
}
