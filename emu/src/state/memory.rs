//! Guest memory: one reservation that no guest address can leave.
//!
//! A supervisor or a microprogram may write any header, so the farthest that an access can reach is a
//! 32-bit pointer, plus a 32-bit π, plus an index below a 31-bit δ. The reservation covers all of that, and
//! so host code needs no check of its own. Pages cost nothing until they are touched.

#![allow(unsafe_code)]

use std::io;

use memmap2::{MmapOptions, MmapRaw};
use region::Protection;
use tagfree_isa::Image;
use tagfree_isa::layout::{CODE_BASE, CONSTANT_BASE, STATIC_BASE};

use crate::config::RESERVATION;

/// The bytes from address 0 that can be read.
const REACH: u64 = 11 << 30;
/// The bytes below address 0, where the JIT keeps what its code reads. No guest address is negative.
pub(crate) const BASEMENT: usize = RESERVATION - REACH as usize;
/// The top of the basement, which cannot be accessed. If a fault of the JIT's ever made a guest address
/// negative, the process would end there, before the guest could write a host pointer. No host's page is larger.
pub(crate) const GUARD: usize = 64 << 10;

/// An object's header: the bytes of its two areas, each perhaps [sealed](tagfree_isa::layout::SEALED).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Attributes {
    pub pi: u32,
    pub delta: u32,
}

/// A place that an access has been allowed to reach.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Location {
    /// Null for a raw access.
    pub object: u32,
    /// The distance from the object's header.
    pub offset: u64,
}

impl Location {
    #[inline(always)]
    pub fn address(self) -> u64 {
        u64::from(self.object) + self.offset
    }

    #[inline(always)]
    pub fn plus(self, bytes: u64) -> Self {
        Self { offset: self.offset + bytes, ..self }
    }
}

pub(crate) struct Memory {
    mapping: MmapRaw,
}

impl Memory {
    pub fn new(image: &Image) -> io::Result<Self> {
        let mapping = MmapOptions::new().len(RESERVATION).no_reserve_swap().map_anon()?;
        let mut memory = Self { mapping: mapping.into() };
        // SAFETY: these are whole pages of the new mapping, and nothing ever refers to them.
        unsafe { region::protect(memory.base().sub(GUARD), GUARD, Protection::NONE) }
            .map_err(io::Error::other)?;
        for (bytes, word) in
            memory.slice_mut(CODE_BASE.into(), image.code.len() * 4).chunks_mut(4).zip(&image.code)
        {
            bytes.copy_from_slice(&word.to_le_bytes());
        }
        memory.slice_mut(CONSTANT_BASE.into(), image.constants.len()).copy_from_slice(&image.constants);
        Ok(memory)
    }

    /// Where guest address 0 is on the host.
    #[inline(always)]
    pub fn base(&self) -> *mut u8 {
        self.mapping.as_mut_ptr().wrapping_add(BASEMENT)
    }

    #[inline(always)]
    pub fn bytes(&self, address: u64, length: usize) -> &[u8] {
        assert!(address <= REACH && length as u64 <= REACH - address);
        // SAFETY: the range is inside the mapping, and whatever writes to it holds `self` mutably.
        unsafe { std::slice::from_raw_parts(self.base().add(address as usize), length) }
    }

    #[inline(always)]
    fn slice_mut(&mut self, address: u64, length: usize) -> &mut [u8] {
        assert!(address <= REACH && length as u64 <= REACH - address);
        // SAFETY: the range is inside the mapping, and `self` is held mutably for as long as the slice.
        unsafe { std::slice::from_raw_parts_mut(self.base().add(address as usize), length) }
    }

    /// The caller has already refused addresses below [`STATIC_BASE`].
    #[inline(always)]
    pub fn bytes_mut(&mut self, address: u64, length: usize) -> &mut [u8] {
        debug_assert!(address >= STATIC_BASE.into());
        self.slice_mut(address, length)
    }

    /// Up to eight bytes, zero-extended.
    #[inline(always)]
    pub fn read(&self, address: u64, width: u8) -> u64 {
        let mut bytes = [0; 8];
        bytes[..width.into()].copy_from_slice(self.bytes(address, width.into()));
        u64::from_le_bytes(bytes)
    }

    #[inline(always)]
    pub fn write(&mut self, address: u64, width: u8, value: u64) {
        self.bytes_mut(address, width.into()).copy_from_slice(&value.to_le_bytes()[..width.into()]);
    }

    #[inline(always)]
    pub fn word(&self, address: u32) -> u32 {
        self.read(address.into(), 4) as u32
    }

    #[inline(always)]
    pub fn set_word(&mut self, address: u32, value: u32) {
        self.write(address.into(), 4, value.into());
    }

    /// The header as it is stored. That of null is zero.
    #[inline(always)]
    pub fn attributes(&self, object: u32) -> Attributes {
        let header = self.read(object.into(), 8);
        Attributes { pi: header as u32, delta: (header >> 32) as u32 }
    }

    #[inline(always)]
    pub fn set_attributes(&mut self, object: u32, attributes: Attributes) {
        self.write(object.into(), 8, u64::from(attributes.delta) << 32 | u64::from(attributes.pi));
    }

    /// Asks the host for large pages, which make a heap much cheaper to touch for the first time.
    pub fn prefer_large_pages(&self, address: u32, length: u32) {
        #[cfg(target_os = "linux")]
        let _only_a_hint = self.mapping.advise_range(
            memmap2::Advice::HugePage,
            BASEMENT + address as usize,
            length as usize,
        );
        #[cfg(not(target_os = "linux"))]
        let _ = (address, length);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_just_below_address_zero_can_be_accessed() {
        let memory = Memory::new(&Image::default()).unwrap();
        let protection =
            |distance| region::query(memory.base().wrapping_offset(distance)).unwrap().protection();
        assert_eq!([-1, -(GUARD as isize)].map(protection), [Protection::NONE; 2]);
        assert_eq!([0, -(GUARD as isize) - 1].map(protection), [Protection::READ_WRITE; 2]);
    }
}
