//! The machine has one NaN of each width. Arithmetic gives no other, whatever the host would.

/// The bits of the single NaN.
pub const SINGLE_NAN: u32 = 0x7fc0_0000;
/// The bits of the double NaN.
pub const DOUBLE_NAN: u64 = 0x7ff8_0000_0000_0000;
