//! The SSA form as text, for people and for the tests of the passes.
//!
//! ```text
//! b0:
//!     v0 = argument 0
//!     v1 = load Node.size, v0 !
//!     if v1 < 10 then b1 else b2
//! b3(v4) catch b5:
//! ```
//!
//! A `!` marks a node that may throw where it stands. Constants are written where they are used.

use std::fmt::Write;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Block, BlockId, Constant, Exit, Function, Location, Object, Op, Test, Value};
use crate::index::Id;
use crate::world::{ClassId, FieldId, MethodId, StringId, World};

/// Numbers values in the order that it meets them. They keep their names when a function is written again
/// after a pass.
pub(crate) struct Printer<'a> {
    world: &'a World<'a>,
    numbers: FxHashMap<Value, usize>,
}

impl<'a> Printer<'a> {
    pub fn new(world: &'a World<'a>) -> Self {
        Self { world, numbers: FxHashMap::default() }
    }

    pub fn function(&mut self, function: &Function) -> String {
        let mut out = String::new();
        let successors: FxHashSet<_> = function.blocks.iter().flat_map(Block::successors).collect();
        for id in function.blocks.ids() {
            let block = &function.blocks[id];
            // A block whose contents have moved elsewhere stays until the next tidying.
            if block.code.is_empty() && block.exit == Exit::Unreachable && !successors.contains(&id) {
                continue;
            }
            let handler = block.handler.map_or(String::new(), |handler| format!(" catch {}", label(handler)));
            _ = writeln!(out, "{}{handler}:", self.with_values(function, id, &block.params));
            for &value in &block.code {
                _ = writeln!(out, "    {}", self.node(function, value));
            }
            _ = writeln!(out, "    {}", self.exit(function, &block.exit));
        }
        out
    }

    fn value(&mut self, function: &Function, value: Value) -> String {
        let next = self.numbers.len();
        match function.constant_of(value) {
            Some(constant) => constant_text(self.world, constant),
            None => format!("v{}", self.numbers.entry(value).or_insert(next)),
        }
    }

    fn values(&mut self, function: &Function, values: &[Value]) -> Vec<String> {
        values.iter().map(|&value| self.value(function, value)).collect()
    }

    /// A block with its parameters, or with the arguments of a jump to it.
    fn with_values(&mut self, function: &Function, block: BlockId, values: &[Value]) -> String {
        match values {
            [] => label(block),
            _ => format!("{}({})", label(block), self.values(function, values).join(", ")),
        }
    }

    fn node(&mut self, function: &Function, value: Value) -> String {
        let node = &function.nodes[value];
        let result = node.kind.map_or(String::new(), |_| format!("{} = ", self.value(function, value)));
        let (name, subject) = operation(self.world, node.op);
        let operands = Vec::from_iter(subject.into_iter().chain(self.values(function, &node.args)));
        let text = format!("{result}{name} {}", operands.join(", "));
        format!("{}{}", text.trim_end(), if node.throws { " !" } else { "" })
    }

    fn exit(&mut self, function: &Function, exit: &Exit) -> String {
        let values = self.values(function, exit.values());
        match exit {
            Exit::Jump(target, args) => format!("jump {}", self.with_values(function, *target, args)),
            &Exit::Branch(test, _, [yes, no]) => {
                let sign = match test {
                    Test::Equal => "==",
                    Test::Less => "<",
                    Test::Below => "<u",
                };
                format!("if {} {sign} {} then {} else {}", values[0], values[1], label(yes), label(no))
            }
            Exit::Table { rows, targets, .. } => {
                let rows = Vec::from_iter(rows.iter().map(|&row| label(targets[row as usize])));
                format!(
                    "table {} [{}] else {}",
                    values[0],
                    rows.join(", "),
                    label(targets[targets.len() - 1])
                )
            }
            Exit::Return(None) => "return".to_owned(),
            Exit::Return(Some(_)) => format!("return {}", values[0]),
            Exit::Throw(_) => format!("throw {}", values[0]),
            Exit::Unreachable => "unreachable".to_owned(),
        }
    }
}

fn label(block: BlockId) -> String {
    format!("b{}", block.index())
}

/// The name of an operation, and the class, member or number that it has beside its operands.
fn operation(world: &World, op: Op) -> (String, Option<String>) {
    let (name, subject) = match op {
        Op::Compute(instruction) => return (format!("{instruction:?}"), None),
        Op::Machine(instruction, immediate) => ("machine", Some(format!("{instruction:?} {immediate}"))),
        Op::Constant(constant) => ("constant", Some(constant_text(world, constant))),
        Op::Alias => ("alias", None),
        Op::Parameter => ("parameter", None),
        Op::Argument(position) => ("argument", Some(position.to_string())),
        Op::Catch => ("catch", None),
        Op::CompareFloats(unordered) => ("compare_floats", Some(format!("NaN gives {unordered}"))),
        Op::Load(location) => ("load", Some(location_text(world, location))),
        Op::Store(location) => ("store", Some(location_text(world, location))),
        Op::New(class) => ("new", Some(class_text(world, class))),
        Op::NewArray(class) => ("new_array", Some(class_text(world, class))),
        Op::Call(method) => ("call", Some(method_text(world, method))),
        Op::CallVirtual(class, method) => {
            ("call_virtual", Some(format!("{}.{}", class_text(world, class), world[method].name)))
        }
        Op::CheckNull => ("check_null", None),
        Op::CheckCast(class) => ("check_cast", Some(class_text(world, class))),
        Op::CheckStore(likely) => ("check_store", likely.map(|class| class_text(world, class))),
        Op::InstanceOf(class) => ("instance_of", Some(class_text(world, class))),
        Op::Assume(class) => ("assume", Some(class_text(world, class))),
        Op::Initialize(class) => ("initialize", Some(class_text(world, class))),
        Op::Forget { registers } => ("forget", registers.then(|| "registers".to_owned())),
    };
    (name.to_owned(), subject)
}

/// A class without its package and the classes around it.
fn class_text(world: &World, class: ClassId) -> String {
    match world.component(class) {
        Some(component) => class_text(world, component) + "[]",
        None => world[class].simple_name().to_owned(),
    }
}

pub(crate) fn method_text(world: &World, method: MethodId) -> String {
    format!("{}.{}", class_text(world, world[method].class), world[method].name)
}

fn field_text(world: &World, field: FieldId) -> String {
    format!("{}.{}", class_text(world, world[field].class), world[field].name)
}

fn location_text(world: &World, location: Location) -> String {
    match location {
        Location::Field(field) | Location::Static(field) => field_text(world, field),
        Location::Element(storage) => format!("{storage:?} element").to_lowercase(),
        Location::Length(_) => "length".to_owned(),
        Location::Tag => "tag".to_owned(),
        Location::ClassWord => "class word".to_owned(),
        Location::Pi => "pi".to_owned(),
        Location::Delta => "delta".to_owned(),
        Location::Member => "member".to_owned(),
        Location::Context => "context".to_owned(),
        Location::Local(slot, _) => format!("local {slot}"),
    }
}

fn constant_text(world: &World, constant: Constant) -> String {
    match constant {
        Constant::Narrow(number) => number.to_string(),
        Constant::Wide(number) => format!("{number}L"),
        Constant::Null => "null".to_owned(),
        Constant::Object(object) => object_text(world, object),
    }
}

pub(crate) fn object_text(world: &World, object: Object) -> String {
    let quoted = |string: StringId| format!("{:?}", String::from_utf16_lossy(&world.strings[string]));
    match object {
        Object::String(string) => quoted(string),
        Object::Characters(string) => format!("characters({})", quoted(string)),
        Object::Class(class) => format!("{}.class", class_text(world, class)),
        Object::Singleton(class) => format!("singleton({})", class_text(world, class)),
        Object::Table(table) => format!("table({table:?})"),
        Object::Address(method) => format!("address({})", method_text(world, method)),
        Object::Membership(class) => format!("members({})", class_text(world, class)),
        Object::Dispatch(method) => format!("dispatch({})", method_text(world, method)),
    }
}
