//! The values of expressions, and how they are held in registers and objects.

use crate::error::{Error, Result};

/// The value of an expression.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// Arithmetic is exact, as in the assembler.
    Integer(i128),
    /// An integer that is shown as an address.
    Address(u32),
    /// A character, by its code.
    Character(u32),
    /// A truth value.
    Boolean(bool),
    /// A floating-point number of 32 bits.
    Single(f32),
    /// One of 64 bits.
    Double(f64),
    /// Null, or an object's address. No integer turns into one unless an object starts there.
    Pointer(u32),
    /// A string that is written in the expression.
    Text(String),
}

/// How some bits are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names are those of the ISA and of Java")]
pub enum Type {
    Pointer,
    Address,
    Boolean,
    Byte,
    UnsignedByte,
    Char,
    Short,
    UnsignedShort,
    Int,
    Long,
    Float,
    Double,
}

impl Value {
    /// What it is, for a message.
    pub fn noun(&self) -> &'static str {
        match self {
            Self::Integer(_) | Self::Address(_) | Self::Character(_) => "an integer",
            Self::Boolean(_) => "a boolean",
            Self::Single(_) | Self::Double(_) => "a floating-point number",
            Self::Pointer(_) => "a pointer",
            Self::Text(_) => "a string",
        }
    }

    /// As an integer. A pointer is none.
    pub fn integer(&self) -> Result<i128> {
        match *self {
            Self::Integer(number) => Ok(number),
            Self::Address(number) | Self::Character(number) => Ok(number.into()),
            Self::Boolean(truth) => Ok(truth.into()),
            Self::Pointer(_) => {
                Err(Error::Type("a pointer is not a number; `.address` gives its address".into()))
            }
            _ => Err(Error::Type(format!("an integer is needed, not {}", self.noun()))),
        }
    }

    /// As a floating-point number.
    pub fn double(&self) -> Result<f64> {
        match *self {
            Self::Single(number) => Ok(number.into()),
            Self::Double(number) => Ok(number),
            _ => Ok(self.integer()? as f64),
        }
    }

    /// Whether it is a floating-point number.
    pub fn is_floating(&self) -> bool {
        matches!(self, Self::Single(_) | Self::Double(_))
    }

    /// As a pointer. Zero is null.
    pub fn pointer(&self) -> Result<u32> {
        match *self {
            Self::Pointer(pointer) => Ok(pointer),
            Self::Integer(0) => Ok(0),
            _ => Err(Error::Type(format!("a pointer is needed, not {}", self.noun()))),
        }
    }

    /// As a condition, by the rule of C.
    pub fn is_true(&self) -> Result<bool> {
        match *self {
            Self::Pointer(pointer) => Ok(pointer != 0),
            _ => Ok(self.double()? != 0.0),
        }
    }
}

impl Type {
    /// `None` for `void`.
    pub fn of_descriptor(descriptor: &str) -> Option<Self> {
        Some(match descriptor.chars().next()? {
            'L' | '[' => Self::Pointer,
            'Z' => Self::Boolean,
            'B' => Self::Byte,
            'C' => Self::Char,
            'S' => Self::Short,
            'I' => Self::Int,
            'J' => Self::Long,
            'F' => Self::Float,
            'D' => Self::Double,
            _ => return None,
        })
    }

    /// Its bytes in an object.
    pub fn width(self) -> u8 {
        match self {
            Self::Boolean | Self::Byte | Self::UnsignedByte => 1,
            Self::Char | Self::Short | Self::UnsignedShort => 2,
            Self::Pointer | Self::Address | Self::Int | Self::Float => 4,
            Self::Long | Self::Double => 8,
        }
    }

    /// The value that some bits stand for.
    pub fn decode(self, bits: u64) -> Value {
        match self {
            Self::Pointer => Value::Pointer(bits as u32),
            Self::Address => Value::Address(bits as u32),
            Self::Boolean => Value::Boolean(bits as u8 != 0),
            Self::Byte => Value::Integer((bits as i8).into()),
            Self::UnsignedByte => Value::Integer((bits as u8).into()),
            Self::Char => Value::Character((bits as u16).into()),
            Self::Short => Value::Integer((bits as i16).into()),
            Self::UnsignedShort => Value::Integer((bits as u16).into()),
            Self::Int => Value::Integer((bits as i32).into()),
            Self::Long => Value::Integer((bits as i64).into()),
            Self::Float => Value::Single(f32::from_bits(bits as u32)),
            Self::Double => Value::Double(f64::from_bits(bits)),
        }
    }

    /// The bits, extended as a load would extend them. An integer may fit either signed or unsigned.
    pub fn encode(self, value: &Value) -> Result<u64> {
        match self {
            Self::Pointer => return Ok(value.pointer()?.into()),
            Self::Boolean => return Ok((value.integer()? != 0).into()),
            Self::Float => return Ok((value.double()? as f32).to_bits().into()),
            Self::Double => return Ok(value.double()?.to_bits()),
            _ => {}
        }
        let (number, bits) = (value.integer()?, 8 * self.width());
        let (least, most) = (-(1 << (bits - 1)), (1 << bits) - 1);
        if !(least..=most).contains(&number) {
            return Err(Error::Type(format!("{number} does not fit: the range is {least} to {most}")));
        }
        Ok(self.decode(number as u64).integer()? as u64)
    }
}
