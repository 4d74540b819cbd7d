//! Integers are read in every base, and arithmetic on them is exact or an error.

use tagfree_source::{ArithmeticError, IntegerError, Operator, parse_integer};

#[test]
fn every_base_is_read() {
    for text in ["255", "0255", "2_55", "0xff", "0XF_F", "0o377", "0b1111_1111"] {
        assert_eq!(parse_integer(text), Ok(255), "{text}");
    }
    assert_eq!(parse_integer("18446744073709551615"), Ok(u64::MAX));
    assert_eq!(parse_integer("18446744073709551616"), Err(IntegerError::TooLarge));
    for text in ["", "_", "0x", "0b2", "0o8", "12ab", "-1", "+1", "1π"] {
        assert_eq!(parse_integer(text), Err(IntegerError::Malformed), "{text}");
    }
}

#[test]
fn arithmetic_never_wraps() {
    assert_eq!(Operator::Divide.apply(-7, 2), Ok(-3));
    assert_eq!(Operator::Remainder.apply(-7, 2), Ok(-1));
    assert_eq!(Operator::ShiftRight.apply(-7, 64), Ok(-1));
    assert_eq!(Operator::Remainder.apply(1, 0), Err(ArithmeticError::DivisionByZero));
    assert_eq!(Operator::ShiftLeft.apply(1, -1), Err(ArithmeticError::Shift(-1)));
    assert_eq!(Operator::ShiftLeft.apply(1 << 63, 64), Err(ArithmeticError::Overflow));
    assert_eq!(Operator::Divide.apply(i128::MIN, -1), Err(ArithmeticError::Overflow));
}
