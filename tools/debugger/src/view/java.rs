//! Objects and frames as Java sees them.

use tagfree_abi::object::{HEADER_BYTES, utf16};
use tagfree_abi::registers;
use tagfree_emu::inspect::{Kind, Object};
use tagfree_isa::layout::WORD;
use tagfree_isa::{File, Register};

use super::{Storage, View};
use crate::expression::{Type, Value};
use crate::frames::Frame;
use crate::program::classes::{Shape, Variable};

/// The register that holds a Java program's static fields.
const STATICS: Register = Register { file: File::Pointer, number: registers::STATICS };

impl<'a> View<'_, 'a> {
    /// The object that holds the static fields.
    pub fn statics(&self) -> Option<Object> {
        // The supervisor of another core may not have been given it yet.
        let pointers =
            (0..self.machine.cores()).map(|core| self.machine.core(core).registers.get(STATICS) as u32);
        pointers.filter(|_| self.program.is_java()).find_map(|pointer| self.machine.object(pointer))
    }

    /// What Java takes an object for.
    pub fn shape(&self, object: &Object) -> Option<Shape> {
        let could_be = matches!(object.kind, Kind::Dynamic | Kind::Constant) && object.delta >= HEADER_BYTES;
        if !could_be
            || !self.program.is_java()
            || self.statics().is_some_and(|it| it.address == object.address)
        {
            return None;
        }
        self.program.classes.shape(self.machine.read(object.data(0, WORD as u8)?) as u32)
    }

    pub(crate) fn field(&self, object: &Object, field: &Variable) -> Option<Storage> {
        let cell = match field.kind {
            Type::Pointer => object.pointer(field.position),
            kind => object.data(field.position, kind.width()),
        };
        Some(Storage::Cell(cell?, field.kind))
    }

    /// The number of elements of an array.
    pub fn length(array: &Object, element: Type) -> u32 {
        if element == Type::Pointer {
            array.pi
        } else {
            (array.delta - HEADER_BYTES) / u32::from(element.width())
        }
    }

    /// Where an element is, if the array is so long.
    pub fn element(&self, array: &Object, kind: Type, index: u32) -> Option<Storage> {
        let offset = || index.checked_mul(kind.width().into())?.checked_add(HEADER_BYTES);
        let position = if kind == Type::Pointer { index } else { offset()? };
        self.field(array, &Variable { name: "", kind, position })
    }

    /// The fields of an instance with their values, a superclass's first. Other objects have none.
    pub fn fields(&self, object: &Object) -> Vec<(&Variable<'a>, Value)> {
        let Some(Shape::Instance(class)) = self.shape(object) else { return Vec::new() };
        let fields = self.program.classes.fields(class).into_iter();
        fields.filter_map(|field| Some((field, self.read(&self.field(object, field)?)))).collect()
    }

    /// The local variables of the selected frame.
    pub fn locals(&self) -> Vec<(&'a str, Storage)> {
        let frame = self.program.is_java().then(|| self.selected_frame().ok()).flatten();
        let Some(Frame { activation, inlining: 0, .. }) = frame else { return Vec::new() };
        let extent = self.program.unwinder.extent(activation.pc);
        let place = |&Variable { name, kind, position }: &Variable<'a>| {
            let below = |top: Option<u32>, size: Option<u32>| {
                top?.checked_sub(position).filter(|_| Some(position) <= size)
            };
            let cell = match kind {
                Type::Pointer => activation.stack.pointer(below(activation.psix, extent.pointers)?),
                _ => activation
                    .stack
                    .data(below(Some(activation.dsix), extent.bytes)?, kind.width().max(WORD as u8)),
            };
            Some((name, Storage::Local(cell?, kind)))
        };
        self.program.classes.locals_at(activation.pc).filter_map(place).collect()
    }

    /// A local, a field of `this`, or a static field of the frame's class.
    pub(super) fn java_variable(&self, name: &str) -> Option<Storage> {
        let mut locals = self.program.is_java().then(|| self.locals())?;
        if let Some(position) = locals.iter().position(|&(own, _)| own == name) {
            return Some(locals.swap_remove(position).1);
        }
        let this = locals.iter().find(|&&(own, _)| own == "this").map(|(_, this)| self.read(this));
        let object_of = |value: Value| self.machine.object(value.pointer().ok()?);
        // An inner class has its captured variables, and the instance that it belongs to, in fields.
        let outer =
            |inner: &Object| object_of(self.read(&self.named_field(inner, |own| own.starts_with("this$"))?));
        let mut instances =
            std::iter::successors(this.and_then(object_of), outer).take(self.program.classes.by_id.len());
        instances
            .find_map(|object| {
                self.named_field(&object, |own| own.strip_prefix("val$").unwrap_or(own) == name)
            })
            .or_else(|| self.static_field(self.selected_frame().ok()?.level.class?, name))
    }

    pub(crate) fn named_field(&self, object: &Object, is_wanted: impl Fn(&str) -> bool) -> Option<Storage> {
        let Shape::Instance(class) = self.shape(object)? else { return None };
        self.field(
            object,
            self.program.classes.fields(class).into_iter().rfind(|field| is_wanted(field.name))?,
        )
    }

    pub(super) fn static_field(&self, class: u32, name: &str) -> Option<Storage> {
        self.field(&self.statics()?, self.program.classes.static_field(class, name)?)
    }

    /// At most `limit` characters of a `java.lang.String`.
    pub fn string(&self, object: &Object, limit: usize) -> Option<String> {
        let Shape::Instance(class) = self.shape(object)? else { return None };
        self.program.classes.by_id.get(&class).filter(|class| class.name == "java.lang.String")?;
        let characters = self.read(&self.named_field(object, |name| name == "value")?).pointer().ok()?;
        Some(utf16(&self.bytes(&self.machine.object(characters)?, HEADER_BYTES, limit.saturating_mul(2))))
    }
}
