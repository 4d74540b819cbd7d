//! The native methods that the compiler implements itself.

use tagfree_isa::Op as I;

use super::writer::Writer;
use super::{Action, Late};
use crate::input::Access;
use crate::ir::{Constant, Location, Object, Table};
use crate::world::{Failure, MethodId, World};

/// The steps that stand for a call of a method, if it is an intrinsic that takes any arguments.
pub(super) fn actions(world: &World, method: MethodId) -> Option<Vec<Action>> {
    let (method, class) = (&world[method], &world[world[method].class]);
    if !method.access.has(Access::NATIVE) || !class.library {
        return None;
    }
    let table = |table| Action::Push(Constant::Object(Object::Table(table)));
    let action = match (class.name.rsplit('/').next()?, method.name.as_str()) {
        ("Float", "floatToRawIntBits" | "intBitsToFloat")
        | ("Double", "doubleToRawLongBits" | "longBitsToDouble") => {
            return Some(Vec::new());
        }
        ("Math" | "StrictMath", "sqrt") => Action::Machine(I::FsqrtD),
        ("Integer", "numberOfLeadingZeros") => Action::Machine(I::Clz),
        ("Integer", "numberOfTrailingZeros") => Action::Machine(I::Ctz),
        ("Integer", "bitCount") => Action::Machine(I::Popcnt),
        ("Integer", "divideUnsigned") => Action::Machine(I::Divu),
        ("Integer", "remainderUnsigned") => Action::Machine(I::Remu),
        ("Long", "numberOfLeadingZeros") => Action::Machine(I::ClzL),
        ("Long", "numberOfTrailingZeros") => Action::Machine(I::CtzL),
        ("Long", "bitCount") => Action::Machine(I::PopcntL),
        ("Long", "divideUnsigned") => Action::Machine(I::DivuL),
        ("Long", "remainderUnsigned") => Action::Machine(I::RemuL),
        ("Machine", "pi") => Action::Get(Location::Pi),
        ("Machine", "delta") => Action::Get(Location::Delta),
        ("Machine", name) => {
            Action::Machine(*I::ALL.iter().find(|op| format!("{op:?}").eq_ignore_ascii_case(name))?)
        }
        ("Vm", "context") => Action::Get(Location::Context),
        ("Vm", "setContext") => Action::Put(Location::Context),
        ("Vm", "classWord") => Action::Get(Location::ClassWord),
        ("Vm", "tag") => Action::Get(Location::Tag),
        ("Tables", "objectId") => Action::PushLate(Late::Id(world.known.object)),
        ("Tables", "classes") => table(Table::Classes),
        ("Tables", "named") => table(Table::Named),
        ("Tables", "literals") => table(Table::Literals),
        ("Tables", "resourceNames") => table(Table::ResourceNames),
        ("Tables", "resourceContents") => table(Table::ResourceContents),
        ("Tables", "functions") => table(Table::Functions),
        ("Tables", "lines") => table(Table::Lines),
        ("Tables", "methodNames") => table(Table::MethodNames),
        _ => return None,
    };
    Some(vec![action])
}

/// Writes the steps for a call of an intrinsic, and tells whether the method is one.
pub(super) fn write(writer: &mut Writer, method: MethodId) -> Result<bool, Failure> {
    let world = &*writer.world;
    if let Some(mut actions) = actions(world, method) {
        // The instruction does not say what class of object it gives, but the declaration does.
        if let [Action::Get(Location::Context)] = actions[..] {
            actions.push(Action::Assume(writer.world.load("tagfree/vm/Context")?));
        }
        writer.extend(actions);
        return Ok(true);
    }
    let wants_address = match (world[world[method].class].name.as_str(), world[method].name.as_str()) {
        ("tagfree/vm/Vm", "offset") => false,
        ("tagfree/vm/Vm", "address") => true,
        _ => return Ok(false),
    };
    let mut literal = || match writer.body.steps.pop().map(|step| step.action) {
        Some(Action::Push(Constant::Object(object))) => Some(object),
        _ => None,
    };
    let (Some(Object::String(name)), Some(Object::Class(class))) = (literal(), literal()) else {
        return Err(writer.world.bad_code(writer.method, "Vm.offset and Vm.address need literals").into());
    };
    let name = String::from_utf16_lossy(&writer.world.strings[name]);
    if wants_address {
        let holder = Object::Address(writer.world.method_named(class, &name)?);
        writer.add(Action::Push(Constant::Object(holder)));
        writer.int(0);
        writer.add(Action::Machine(I::LwIndexed));
    } else {
        writer.add(Action::PushLate(Late::Offset(writer.world.field_named(class, &name)?)));
    }
    Ok(true)
}
