//! Reads a program's constant objects, which hold the tables that describe its code.

use tagfree_isa::Image;
use tagfree_isa::layout::{CONSTANT_BASE, HEADER};

/// The two areas of the constant object at an address.
pub fn areas(image: &Image, address: u32) -> Option<(&[[u8; 4]], &[u8])> {
    let bytes = image.constants.get(address.checked_sub(CONSTANT_BASE)? as usize..)?;
    let [pi, delta] = bytes.as_chunks().0.first_chunk()?.map(|word| u32::from_le_bytes(word) as usize);
    let (pointers, rest) = bytes[HEADER as usize..].split_at_checked(pi)?;
    Some((pointers.as_chunks().0, rest.get(..delta)?))
}
