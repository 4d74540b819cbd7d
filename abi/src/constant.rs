//! Reads a program's constant objects, which hold the tables that describe its code.

use tagfree_isa::Image;
use tagfree_isa::layout::{CONSTANT_BASE, HEADER};

use crate::object;

/// A constant object in a linked program.
#[derive(Clone, Copy, Debug)]
pub struct Constant<'a> {
    pointers: &'a [u8],
    /// Its data area.
    pub data: &'a [u8],
}

impl<'a> Constant<'a> {
    /// The object at an address, if its areas lie among the constants.
    pub fn at(image: &'a Image, address: u32) -> Option<Self> {
        let bytes = image.constants.get(address.checked_sub(CONSTANT_BASE)? as usize..)?;
        let [pi, delta] = bytes.as_chunks().0.first_chunk()?.map(|word| u32::from_le_bytes(word) as usize);
        let (pointers, rest) = bytes[HEADER as usize..].split_at_checked(pi)?;
        Some(Self { pointers, data: rest.get(..delta)? })
    }

    /// The addresses in its pointer area.
    pub fn pointers(self) -> impl Iterator<Item = u32> {
        words(self.pointers)
    }

    /// The bytes of its elements, if it is a Java array of a primitive type.
    pub fn elements(self) -> Option<&'a [u8]> {
        self.data.get(object::HEADER_BYTES as usize..)
    }
}

/// The whole words in some bytes.
pub(crate) fn words(bytes: &[u8]) -> impl Iterator<Item = u32> {
    bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes)
}
