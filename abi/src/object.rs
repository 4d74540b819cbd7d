//! The layout of Java's objects. The data area starts with a *class word* and a *status word*.
//!
//! The high half of a class word is the *tag*: a class's id, or an array's dimensions less one. The low half
//! is the id of an array's innermost element type, or 0.

/// The byte offset of the tag.
pub const TAG_OFFSET: u32 = TAG_SHIFT / u8::BITS;
/// The byte offset of the status word, which holds the identity hash and the lock.
pub const STATUS_OFFSET: u32 = 4;
/// The bytes before the first primitive field or element.
pub const HEADER_BYTES: u32 = 8;

/// Where the tag is in a class word.
pub const TAG_SHIFT: u32 = 16;
/// Set in the status word of a constant object. It is the sign bit, which is how the runtime tests it.
pub const CONSTANT_STATUS: u32 = 1 << 31;

/// The flags that the compiler adds to a class's access flags in `java.lang.Class`.
pub mod class_flags {
    /// It is a primitive type.
    pub const PRIMITIVE: u32 = 1 << 16;
    /// It belongs to the class library.
    pub const LIBRARY: u32 = 1 << 17;
    /// It is local or anonymous.
    pub const LOCAL: u32 = 1 << 18;
}

/// A primitive type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Primitive {
    /// As `I`.
    pub descriptor: &'static str,
    /// As `int`.
    pub name: &'static str,
    /// As `java/lang/Integer`.
    pub wrapper: &'static str,
}

/// The primitive types, in the order of their ids, which start at 1.
pub const PRIMITIVES: [Primitive; 9] = [
    Primitive { descriptor: "Z", name: "boolean", wrapper: "java/lang/Boolean" },
    Primitive { descriptor: "B", name: "byte", wrapper: "java/lang/Byte" },
    Primitive { descriptor: "C", name: "char", wrapper: "java/lang/Character" },
    Primitive { descriptor: "S", name: "short", wrapper: "java/lang/Short" },
    Primitive { descriptor: "I", name: "int", wrapper: "java/lang/Integer" },
    Primitive { descriptor: "F", name: "float", wrapper: "java/lang/Float" },
    Primitive { descriptor: "J", name: "long", wrapper: "java/lang/Long" },
    Primitive { descriptor: "D", name: "double", wrapper: "java/lang/Double" },
    Primitive { descriptor: "V", name: "void", wrapper: "java/lang/Void" },
];

/// The primitive type with a class id.
pub fn primitive(id: u32) -> Option<&'static Primitive> {
    PRIMITIVES.get(id.checked_sub(1)? as usize)
}

/// The class word with a tag and an element.
pub const fn class_word(tag: u32, element: u32) -> u32 {
    tag << TAG_SHIFT | element
}

/// The tag and the element of a class word.
pub const fn split_class_word(word: u32) -> (u32, u32) {
    (word >> TAG_SHIFT, word % (1 << TAG_SHIFT))
}

/// The text in the elements of a `char[]`.
pub fn utf16(elements: &[u8]) -> String {
    String::from_utf16_lossy(&Vec::from_iter(elements.as_chunks().0.iter().copied().map(u16::from_le_bytes)))
}
