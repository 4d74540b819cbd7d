//! As much of the wire format of protocol buffers as pprof needs.

/// A field's key is its number, above the kind of its value. A plain number is of kind 0.
const KIND_BITS: u32 = 3;
const LENGTH_DELIMITED: u64 = 2;
/// Set in each byte of a number but the last.
const MORE: u8 = 0x80;

/// The fields of a message, encoded.
#[derive(Default)]
pub struct Buffer(pub Vec<u8>);

impl Buffer {
    pub fn numbers(fields: &[(u64, u64)]) -> Self {
        let mut buffer = Self::default();
        fields.iter().for_each(|&(field, value)| buffer.number(field, value));
        buffer
    }

    pub fn number(&mut self, field: u64, value: u64) {
        self.varint(field << KIND_BITS);
        self.varint(value);
    }

    pub fn message(&mut self, field: u64, content: Self) {
        self.varint(field << KIND_BITS | LENGTH_DELIMITED);
        self.varint(content.0.len() as u64);
        self.0.extend(content.0);
    }

    fn varint(&mut self, mut value: u64) {
        while value >= MORE.into() {
            self.0.push(value as u8 | MORE);
            value >>= MORE.ilog2();
        }
        self.0.push(value as u8);
    }
}
