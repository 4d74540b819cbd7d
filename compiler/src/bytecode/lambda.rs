//! Lambdas and method references. Each site gets a class, with a field for each captured value.

use tagfree_abi::object::{PRIMITIVES, Primitive};
use tagfree_isa::Op as I;

use super::Action;
use super::link::Invoke;
use super::writer::{Writer, member};
use crate::input::descriptor::{self, Kind};
use crate::input::{Access, ClassFile, Entry, MemberRef};
use crate::ir::{Constant, Location, Object};
use crate::world::{Class, ClassId, ErrorClass, Failure, Hint, Nesting};

/// The kinds of method handle that are not plain virtual or interface calls.
const STATIC_HANDLE: u8 = 6;
const SPECIAL_HANDLE: u8 = 7;
const CONSTRUCTOR_HANDLE: u8 = 8;
/// The flag of `altMetafactory` for a serializable lambda.
const SERIALIZABLE: i32 = 1;

/// What the interface's method is to call.
struct Implementation<'a> {
    handle: u8,
    target: &'a MemberRef<'a>,
    /// The interface method's descriptor with its type variables filled in.
    instantiated: &'a str,
}

impl Implementation<'_> {
    fn how(&self) -> Invoke {
        match self.handle {
            STATIC_HANDLE => Invoke::Static,
            SPECIAL_HANDLE | CONSTRUCTOR_HANDLE => Invoke::Special,
            _ => Invoke::Virtual,
        }
    }
}

pub(super) fn create(
    writer: &mut Writer,
    file: &ClassFile,
    site: &MemberRef,
    arguments: &[Entry],
) -> Result<(), Failure> {
    let malformed = || Failure::from(file.corrupt("a lambda is malformed"));
    let [
        Entry::MethodType(erased),
        Entry::MethodHandle(handle @ 5.., target),
        Entry::MethodType(instantiated),
        rest @ ..,
    ] = arguments
    else {
        return Err(malformed());
    };
    let functional = descriptor::class_name(descriptor::result(&site.descriptor)).ok_or_else(malformed)?;
    let mut interfaces = vec![writer.used_class(functional)?];
    let mut descriptors = vec![erased];
    if matches!(rest.first(), Some(Entry::Int(flags)) if flags & SERIALIZABLE != 0) {
        interfaces.push(writer.world.load("java/io/Serializable")?);
    }
    // The counts between the further interfaces and the bridges add nothing to the kinds of the entries.
    for entry in rest {
        match entry {
            Entry::Class(name) => interfaces.push(writer.used_class(name)?),
            Entry::MethodType(bridge) if !descriptors.contains(&bridge) => descriptors.push(bridge),
            _ => {}
        }
    }
    let (world, host) = (&mut *writer.world, writer.host);
    if let Some(&class) = interfaces.iter().find(|&&interface| !world[interface].is_interface()) {
        return Err(ErrorClass::BootstrapMethod
            .with(format!("{} is not an interface", world[class].java_name()))
            .into());
    }
    let class = world.define_class(Class {
        name: format!("{}$$Lambda${}", world[host].name, world.classes.len()),
        access: Access(Access::FINAL | Access::SYNTHETIC),
        superclass: Some(world.known.object),
        interfaces,
        nesting: Nesting { local: true, ..Nesting::default() },
        library: world[host].library,
        host: Some(host),
        ..Class::default()
    });
    for (position, captured) in descriptor::parameters(&site.descriptor).enumerate() {
        world.define_field(class, &format!("arg${}", position + 1), captured, Access(Access::FINAL));
    }
    let implementation = Implementation { handle: *handle, target, instantiated };
    for text in descriptors {
        let method = world.define_method(class, &site.name, text, Access(Access::PUBLIC));
        let mut forwarder = Writer::new(world, method);
        forwarder.attempt(|forwarder| forward(forwarder, class, &implementation))?;
        forwarder.finish_with_return()?;
    }
    // A reference to a method fails when it is made, and not only when it is called.
    Failure::unless_gap(writer.check_invoke(implementation.how(), target))?;
    instantiate(writer, class, site)
}

fn instantiate(writer: &mut Writer, class: ClassId, site: &MemberRef) -> Result<(), Failure> {
    writer.initialize(class);
    let world = &mut *writer.world;
    let fields = world[class].fields.iter().copied().filter(|&field| !world[field].is_static());
    let fields: Vec<_> = fields.collect();
    if fields.is_empty() {
        writer.add(Action::Push(Constant::Object(Object::Singleton(class))));
        return Ok(());
    }
    let method = world.define_method(class, "<capture>", &site.descriptor, Access(Access::STATIC));
    world[method].hint = Hint::Inline;
    let mut factory = Writer::new(world, method);
    factory.add(Action::New(class));
    for (load, field) in factory.argument_loads().into_iter().zip(fields) {
        factory.extend([Action::DUP, load, Action::Put(Location::Field(field))]);
    }
    factory.finish_with_return()?;
    writer.add(Action::Call(method));
    Ok(())
}

/// Calls the implementation with the captured values and the arguments, converting all that needs it.
fn forward(writer: &mut Writer, class: ClassId, implementation: &Implementation) -> Result<(), Failure> {
    let &Implementation { handle, target, instantiated } = implementation;
    let erased = writer.world[writer.method].descriptor.clone();
    let owner = descriptor::of_class(&target.class);
    let receiver = (!matches!(handle, STATIC_HANDLE | CONSTRUCTOR_HANDLE)).then_some(owner.as_str());
    let captured = writer.world[class].fields.clone();
    let wanted = receiver.into_iter().chain(descriptor::parameters(&target.descriptor)).skip(captured.len());
    if handle == CONSTRUCTOR_HANDLE {
        writer.allocate(&target.class)?;
        writer.add(Action::DUP);
    }
    for field in captured {
        writer.extend([Action::Load(0, Kind::Reference), Action::Get(Location::Field(field))]);
    }
    let types = descriptor::parameters(&erased).zip(descriptor::parameters(instantiated)).zip(wanted);
    for (load, ((given, actual), wanted)) in writer.argument_loads().into_iter().skip(1).zip(types) {
        writer.add(load);
        convert(writer, given, actual)?;
        convert(writer, actual, wanted)?;
    }
    writer.invoke(implementation.how(), target)?;
    let result = if handle == CONSTRUCTOR_HANDLE { &owner } else { descriptor::result(&target.descriptor) };
    // A result that the interface does not want is left on the stack.
    match descriptor::result(&erased) {
        "V" => Ok(()),
        wanted => convert(writer, result, wanted),
    }
}

/// Casts, boxes, unboxes or widens the top of the stack.
fn convert(writer: &mut Writer, from: &str, to: &str) -> Result<(), Failure> {
    match (descriptor::primitive(from), descriptor::primitive(to)) {
        _ if from == to => {}
        (Some(_), Some(_)) => widen(writer, from, to),
        (Some(primitive), None) => {
            let boxing = format!("({from})L{};", primitive.wrapper);
            writer.invoke(Invoke::Static, &member(primitive.wrapper, "valueOf", &boxing))?;
        }
        (None, Some(wanted)) => {
            let wrapped =
                PRIMITIVES.iter().find(|primitive| descriptor::class_name(from) == Some(primitive.wrapper));
            unbox(writer, wrapped, wanted)?;
        }
        (None, None) => writer.cast(descriptor::class_name(to).unwrap_or(to))?,
    }
    Ok(())
}

/// A value that is not known to be of one wrapper class may be any `Number`, if a number is wanted.
fn unbox(writer: &mut Writer, wrapped: Option<&Primitive>, wanted: &Primitive) -> Result<(), Failure> {
    let primitive = wrapped.unwrap_or(wanted);
    let any_number = wrapped.is_none() && !matches!(wanted.descriptor, "Z" | "C");
    let class = if any_number { "java/lang/Number" } else { primitive.wrapper };
    writer.cast(class)?;
    let (name, text) = (format!("{}Value", primitive.name), format!("(){}", primitive.descriptor));
    writer.invoke(Invoke::Virtual, &member(class, &name, &text))?;
    widen(writer, primitive.descriptor, wanted.descriptor);
    Ok(())
}

fn widen(writer: &mut Writer, from: &str, to: &str) {
    let conversion = match (from, to) {
        _ if from == to => return,
        ("F", "D") => I::FcvtDS,
        ("J", "F") => I::ItofSL,
        ("J", "D") => I::ItofDL,
        (_, "J") => I::Sext,
        (_, "F") => I::ItofSI,
        (_, "D") => I::ItofDI,
        _ => return,
    };
    writer.add(Action::Machine(conversion));
}
