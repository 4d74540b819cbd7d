//! A microprogram as a file: a magic number, the version, the number of words, the handler's address, and
//! the words, all little-endian.

use crate::{MicroAddress, MicroInstruction, Microprogram, ProgramError};

pub(crate) const MAGIC: &[u8; 8] = b"\x7fTFUCODE";
const VERSION: u32 = 1;
const NO_HANDLER: MicroAddress = MicroAddress::MAX;
const WORD_BYTES: usize = size_of::<u128>();

impl Microprogram {
    /// The bytes of its image.
    pub fn image(&self) -> Vec<u8> {
        let mut bytes = MAGIC.to_vec();
        bytes.extend(VERSION.to_le_bytes());
        bytes.extend((self.words().len() as u16).to_le_bytes());
        bytes.extend(self.barrier().unwrap_or(NO_HANDLER).to_le_bytes());
        bytes.extend(self.words().iter().flat_map(|word| word.encode().to_le_bytes()));
        bytes
    }

    /// The microprogram in an image.
    pub fn from_image(bytes: &[u8]) -> Result<Self, ProgramError> {
        let mut rest = bytes.strip_prefix(MAGIC).ok_or(ProgramError::NotAnImage)?;
        let version = u32::from_le_bytes(take(&mut rest)?);
        if version != VERSION {
            return Err(ProgramError::Version(version));
        }
        let (count, barrier) = (u16::from_le_bytes(take(&mut rest)?), u16::from_le_bytes(take(&mut rest)?));
        if rest.len() != usize::from(count) * WORD_BYTES {
            return Err(ProgramError::Damaged);
        }
        let decode = |at| {
            MicroInstruction::decode(u128::from_le_bytes(take(&mut rest)?)).ok_or(ProgramError::BadWord(at))
        };
        let words = (0..count).map(decode).collect::<Result<_, _>>()?;
        Self::new(words, (barrier != NO_HANDLER).then_some(barrier))
    }
}

fn take<const N: usize>(bytes: &mut &[u8]) -> Result<[u8; N], ProgramError> {
    let (first, rest) = bytes.split_first_chunk().ok_or(ProgramError::Damaged)?;
    *bytes = rest;
    Ok(*first)
}
