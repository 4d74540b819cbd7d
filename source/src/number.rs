//! Integers as they are written, and exact arithmetic on them, alike in every language of tagfree.

/// Why a word is not an integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum IntegerError {
    /// It has no digit, or a character that is no digit of its base.
    #[error("this is not a number")]
    Malformed,
    /// It needs more than 64 bits.
    #[error("this number does not fit in 64 bits")]
    TooLarge,
}

/// The value of a decimal number, or of one after `0x`, `0o` or `0b`. It has no sign, and `_` is ignored.
#[inline]
pub fn parse_integer(text: &str) -> Result<u64, IntegerError> {
    let (radix, digits) = match text.as_bytes() {
        [b'0', b'x' | b'X', digits @ ..] => (16, digits),
        [b'0', b'o' | b'O', digits @ ..] => (8, digits),
        [b'0', b'b' | b'B', digits @ ..] => (2, digits),
        digits => (10, digits),
    };
    let mut value = None;
    for &digit in digits.iter().filter(|&&digit| digit != b'_') {
        let digit = char::from(digit).to_digit(radix).ok_or(IntegerError::Malformed)?;
        let shifted = value.unwrap_or(0_u64).checked_mul(radix.into());
        let sum = shifted.and_then(|shifted| shifted.checked_add(digit.into()));
        value = Some(sum.ok_or(IntegerError::TooLarge)?);
    }
    value.ok_or(IntegerError::Malformed)
}

/// A binary operator of C.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operator {
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `*`
    Multiply,
    /// `/`, rounding towards zero.
    Divide,
    /// `%`, with the sign of the left operand.
    Remainder,
    /// `<<`
    ShiftLeft,
    /// `>>`, keeping the sign.
    ShiftRight,
    /// `&`
    And,
    /// `|`
    Or,
    /// `^`
    Xor,
    /// `==`
    Equal,
    /// `!=`
    NotEqual,
    /// `<`
    Less,
    /// `<=`
    LessEqual,
    /// `>`
    Greater,
    /// `>=`
    GreaterEqual,
    /// `&&`
    Both,
    /// `||`
    Either,
}

/// Why an operation has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ArithmeticError {
    /// The divisor is zero.
    #[error("division by zero")]
    DivisionByZero,
    /// A shift is by this many bits.
    #[error("a shift must be by 0 to {MAX_SHIFT} bits, not {0}")]
    Shift(i128),
    /// The result needs more than 128 bits.
    #[error("this expression overflows 128 bits")]
    Overflow,
}

const MAX_SHIFT: i128 = 64;

impl Operator {
    /// The exact result, which never wraps. Truth is 1 or 0.
    pub fn apply(self, left: i128, right: i128) -> Result<i128, ArithmeticError> {
        let result = match self {
            Self::Divide | Self::Remainder if right == 0 => return Err(ArithmeticError::DivisionByZero),
            Self::ShiftLeft | Self::ShiftRight if !(0..=MAX_SHIFT).contains(&right) => {
                return Err(ArithmeticError::Shift(right));
            }
            Self::Add => left.checked_add(right),
            Self::Subtract => left.checked_sub(right),
            Self::Multiply => left.checked_mul(right),
            Self::Divide => left.checked_div(right),
            Self::Remainder => left.checked_rem(right),
            Self::ShiftLeft => left.checked_mul(1 << right),
            Self::ShiftRight => Some(left >> right),
            Self::And => Some(left & right),
            Self::Or => Some(left | right),
            Self::Xor => Some(left ^ right),
            Self::Equal => Some((left == right).into()),
            Self::NotEqual => Some((left != right).into()),
            Self::Less => Some((left < right).into()),
            Self::LessEqual => Some((left <= right).into()),
            Self::Greater => Some((left > right).into()),
            Self::GreaterEqual => Some((left >= right).into()),
            Self::Both => Some((left != 0 && right != 0).into()),
            Self::Either => Some((left != 0 || right != 0).into()),
        };
        result.ok_or(ArithmeticError::Overflow)
    }
}
