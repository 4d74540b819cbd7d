//! Floating-point results, with the one NaN that the architecture allows whatever the host would give.

use tagfree_isa::float::{DOUBLE_NAN, SINGLE_NAN};

pub(super) const SINGLE_SIGN: u32 = 1 << 31;
pub(super) const DOUBLE_SIGN: u64 = 1 << 63;

// The tests are on the bits: an optimiser may take any NaN for any other, and drop a test of the value.

#[inline(always)]
pub(super) fn single(value: f32) -> u32 {
    let bits = value.to_bits();
    if bits & !SINGLE_SIGN > f32::INFINITY.to_bits() { SINGLE_NAN } else { bits }
}

#[inline(always)]
pub(super) fn double(value: f64) -> u64 {
    let bits = value.to_bits();
    if bits & !DOUBLE_SIGN > f64::INFINITY.to_bits() { DOUBLE_NAN } else { bits }
}
