//! Arithmetic at compile time: on constants, and by algebra.

use std::cmp::Ordering;

use tagfree_isa::Op as I;
use tagfree_isa::float::{DOUBLE_NAN, SINGLE_NAN};

use crate::input::descriptor::{Kind, Storage};
use crate::ir::{Function, Location, Op, Value};

/// What an instruction gives for operands that are sign-extended bits, or none if it faults or is not known.
/// Only the low half of a narrow result counts.
pub(super) fn evaluate(instruction: I, a: i64, b: i64) -> Option<i64> {
    let (narrow_a, narrow_b) = (a as u32, b as u32);
    let (single_a, single_b) = (f32::from_bits(narrow_a), f32::from_bits(narrow_b));
    let (double_a, double_b) = (f64::from_bits(a as u64), f64::from_bits(b as u64));

    let single = |value: f32| i64::from(if value.is_nan() { SINGLE_NAN } else { value.to_bits() });
    let double = |value: f64| if value.is_nan() { DOUBLE_NAN } else { value.to_bits() }.cast_signed();
    Some(match instruction {
        I::Add | I::AddL => a.wrapping_add(b),
        I::Sub | I::SubL => a.wrapping_sub(b),
        I::Mul | I::MulL => a.wrapping_mul(b),
        I::Div | I::DivL if b != 0 => a.wrapping_div(b),
        I::Rem | I::RemL if b != 0 => a.wrapping_rem(b),
        I::Divu => narrow_a.checked_div(narrow_b)?.into(),
        I::Remu => narrow_a.checked_rem(narrow_b)?.into(),
        I::DivuL => (a as u64).checked_div(b as u64)? as i64,
        I::RemuL => (a as u64).checked_rem(b as u64)? as i64,
        I::MulhuL => ((u128::from(a as u64) * u128::from(b as u64)) >> 64) as i64,
        I::And | I::AndL => a & b,
        I::Or | I::OrL => a | b,
        I::Xor | I::XorL => a ^ b,
        I::Sll => a << (b & 31),
        I::Sra => a >> (b & 31),
        I::Srl => (narrow_a >> (b & 31)).into(),
        I::SllL => a << (b & 63),
        I::SraL => a >> (b & 63),
        I::SrlL => (a as u64 >> (b & 63)) as i64,
        I::Slt => (a < b).into(),
        I::Sltu => (narrow_a < narrow_b).into(),
        I::CmpL => a.cmp(&b) as i64,
        I::Sextb => (a as i8).into(),
        I::Sexth => (a as i16).into(),
        I::Zexth => (a as u16).into(),
        I::Sext | I::Trunc => a,
        I::Zext => narrow_a.into(),
        I::Clz => narrow_a.leading_zeros().into(),
        I::Ctz => narrow_a.trailing_zeros().into(),
        I::Popcnt => narrow_a.count_ones().into(),
        I::ClzL => a.leading_zeros().into(),
        I::CtzL => a.trailing_zeros().into(),
        I::PopcntL => a.count_ones().into(),
        I::FaddS => single(single_a + single_b),
        I::FsubS => single(single_a - single_b),
        I::FmulS => single(single_a * single_b),
        I::FdivS => single(single_a / single_b),
        I::FnegS => a ^ 1 << 31,
        I::FeqS => (single_a == single_b).into(),
        I::FltS => (single_a < single_b).into(),
        I::FleS => (single_a <= single_b).into(),
        I::FaddD => double(double_a + double_b),
        I::FsubD => double(double_a - double_b),
        I::FmulD => double(double_a * double_b),
        I::FdivD => double(double_a / double_b),
        I::FsqrtD => double(double_a.sqrt()),
        I::FnegD => a ^ i64::MIN,
        I::FeqD => (double_a == double_b).into(),
        I::FltD => (double_a < double_b).into(),
        I::FleD => (double_a <= double_b).into(),
        I::ItofSI | I::ItofSL => single(a as f32),
        I::ItofDI | I::ItofDL => double(a as f64),
        I::FtoiIS => (single_a as i32).into(),
        I::FtoiLS => single_a as i64,
        I::FtoiID => (double_a as i32).into(),
        I::FtoiLD => double_a as i64,
        I::FcvtDS => double(single_a.into()),
        I::FcvtSD => single(double_a as f32),
        _ => return None,
    })
}

pub(super) fn compare_floats(kind: Kind, unordered: i8, a: i64, b: i64) -> i64 {
    let widened = |bits: i64| {
        if kind == Kind::Wide { f64::from_bits(bits as u64) } else { f32::from_bits(bits as u32).into() }
    };
    widened(a).partial_cmp(&widened(b)).map_or(unordered.into(), |order: Ordering| order as i64)
}

/// The instructions for ==, < and <= on floating-point numbers of a kind.
pub(super) fn float_tests(kind: Option<Kind>) -> [I; 3] {
    if kind == Some(Kind::Wide) { [I::FeqD, I::FltD, I::FleD] } else { [I::FeqS, I::FltS, I::FleS] }
}

/// A simpler way to compute a node.
pub(super) enum Simpler {
    Value(Value),
    Number(i64),
    Unary(I, Value),
    Binary(I, Value, Value),
    WithNumber(I, Value, i64),
    /// Zero minus the value.
    Negated(I, Value),
}

pub(super) fn simplify(function: &Function, instruction: I, args: &[Value]) -> Option<Simpler> {
    let (left, right) = (args[0], args[args.len() - 1]);
    match (function.number(left), function.number(right)) {
        (Some(a), Some(b)) => evaluate(instruction, a, b).map(Simpler::Number),
        _ if args.len() == 1 => conversion(function, instruction, left),
        (_, Some(number)) => with_number(function, instruction, left, number),
        (Some(_), _) if is_commutative(instruction) => Some(Simpler::Binary(instruction, right, left)),
        _ => match instruction {
            I::Sub | I::SubL | I::Xor | I::XorL | I::CmpL if left == right => Some(Simpler::Number(0)),
            I::And | I::AndL | I::Or | I::OrL if left == right => Some(Simpler::Value(left)),
            _ => None,
        },
    }
}

fn is_commutative(instruction: I) -> bool {
    matches!(
        instruction,
        I::Add | I::AddL | I::Mul | I::MulL | I::And | I::AndL | I::Or | I::OrL | I::Xor | I::XorL
    )
}

/// The operand and the constant of a node that applies the instruction to those.
pub(super) fn applied(function: &Function, instruction: I, value: Value) -> Option<(Value, i64)> {
    let node = &function.nodes[value];
    (node.op == Op::Compute(instruction)).then(|| Some((node.args[0], function.number(node.args[1])?)))?
}

fn with_number(function: &Function, instruction: I, value: Value, number: i64) -> Option<Simpler> {
    let is_power = number > 0 && number.count_ones() == 1;
    let exponent = number.trailing_zeros().into();
    let inner = &function.nodes[value];
    Some(match (instruction, number) {
        (I::Add | I::AddL | I::Or | I::OrL | I::Xor | I::XorL, 0) | (I::And | I::AndL, -1) => {
            Simpler::Value(value)
        }
        (I::Sll | I::Srl | I::Sra | I::SllL | I::SrlL | I::SraL, 0) => Simpler::Value(value),
        (I::Mul | I::MulL | I::Div | I::DivL, 1) => Simpler::Value(value),
        (I::Mul | I::MulL | I::And | I::AndL, 0) | (I::Rem | I::RemL, 1 | -1) => Simpler::Number(0),
        (I::Sub, _) => Simpler::WithNumber(I::Add, value, number.wrapping_neg()),
        (I::SubL, _) => Simpler::WithNumber(I::AddL, value, number.wrapping_neg()),
        (I::Mul, -1) => Simpler::Negated(I::Sub, value),
        (I::MulL, -1) => Simpler::Negated(I::SubL, value),
        (I::Mul, _) if is_power => Simpler::WithNumber(I::Sll, value, exponent),
        (I::MulL, _) if is_power => Simpler::WithNumber(I::SllL, value, exponent),
        (I::Div, _) if is_power && is_natural(function, value) => {
            Simpler::WithNumber(I::Srl, value, exponent)
        }
        (I::Rem, _) if is_power && is_natural(function, value) => {
            Simpler::WithNumber(I::And, value, number - 1)
        }
        (I::And, 0xFFFF) => Simpler::Unary(I::Zexth, value),
        (I::And, 0..=0xFF) if inner.op == Op::Compute(I::Sextb) => {
            Simpler::WithNumber(I::And, inner.args[0], number)
        }
        (I::AndL, 0xFFFF_FFFF) if inner.op == Op::Compute(I::Sext) => Simpler::Unary(I::Zext, inner.args[0]),
        _ if is_commutative(instruction) => {
            let (operand, earlier) = applied(function, instruction, value)?;
            Simpler::WithNumber(instruction, operand, evaluate(instruction, earlier, number)?)
        }
        _ => return None,
    })
}

fn conversion(function: &Function, instruction: I, value: Value) -> Option<Simpler> {
    let inner = &function.nodes[value];
    match (instruction, inner.op) {
        (I::Trunc, Op::Compute(I::Sext | I::Zext)) => Some(Simpler::Value(inner.args[0])),
        (I::Sextb | I::Sexth, Op::Compute(I::Sextb) | Op::Load(Location::Element(Storage::Byte)))
        | (I::Sexth, Op::Compute(I::Sexth) | Op::Load(Location::Element(Storage::Short)))
        | (I::Zexth, Op::Compute(I::Zexth) | Op::Load(Location::Element(Storage::Char))) => {
            Some(Simpler::Value(value))
        }
        _ => None,
    }
}

/// Whether an `int` is plainly not negative.
pub(super) fn is_natural(function: &Function, value: Value) -> bool {
    match function.nodes[value].op {
        Op::Load(Location::Length(_) | Location::Pi | Location::Delta | Location::Element(Storage::Char)) => {
            true
        }
        Op::Compute(I::Zexth) => true,
        Op::Constant(constant) => constant.number() >= Some(0),
        _ => {
            applied(function, I::And, value).is_some_and(|(_, mask)| mask >= 0)
                || applied(function, I::Srl, value).is_some_and(|(_, count)| count & 31 != 0)
        }
    }
}
