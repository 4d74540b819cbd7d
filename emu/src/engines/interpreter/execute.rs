//! One case for each row of the instruction table.

use tagfree_isa::layout::WORD;
use tagfree_isa::{Area, Cause, Instruction, Op};

use super::access::Request;
use super::float::{DOUBLE_SIGN, SINGLE_SIGN, double, single};
use super::{Interpreter, Refusal, Tier, Transfer};
use crate::engines::bus::Bus;
use crate::state::core::DSIX;
use crate::state::memory::Location;
use crate::state::program::break_cause;
use crate::stop::{Access, Fault};

type Result<T = ()> = std::result::Result<T, Refusal>;

/// Where execution goes after an instruction.
pub(super) struct Flow<'a, T> {
    pub next: u32,
    pub leave: bool,
    pub tier: &'a mut T,
}

impl<T: Tier> Flow<'_, T> {
    #[inline(always)]
    fn transfer(&mut self, transfer: Transfer, target: u32) {
        self.next = target;
        self.leave = self.tier.leave(transfer, target);
    }
}

const POINTER: Area = Area::Pointer;
const BYTE: Area = Area::Data(1);
const HALF: Area = Area::Data(2);
const FOUR: Area = Area::Data(4);
const EIGHT: Area = Area::Data(8);

impl<B: Bus> Interpreter<'_, B> {
    #[inline(always)]
    #[rustfmt::skip]
    pub(super) fn execute(&mut self, pc: u32, i: &Instruction, flow: &mut Flow<impl Tier>) -> Result {
        // Macros, not variables, so that each case reads only the operands that it uses.
        macro_rules! r { (a) => { r!(0) }; (b) => { r!(1) }; (c) => { r!(2) }; ($at:literal) => { usize::from(i.registers[$at] % 16) } }
        macro_rules! d { ($r:tt) => { self.core.registers.data[r!($r)] } }
        macro_rules! p { ($r:tt) => { self.core.registers.pointers[r!($r)] } }
        macro_rules! w { ($r:tt) => { self.core.registers.wide[r!($r)] } }
        macro_rules! s { ($r:tt) => { f32::from_bits(d!($r)) } }
        macro_rules! f { ($r:tt) => { f64::from_bits(w!($r)) } }
        macro_rules! data { ($value:expr) => {{ let value = $value; self.set_data(r!(a), value)? }} }
        macro_rules! pointer { ($value:expr) => {{ let value = $value; self.set_pointer(r!(a), value) }} }
        macro_rules! wide { ($value:expr) => {{ let value = $value; w!(a) = value }} }
        macro_rules! branch { ($taken:expr) => { if $taken { self.jump(pc, i, flow)? } else { flow.tier.branched(pc, false) } } }
        macro_rules! n { () => { i.immediate as u32 } }
        macro_rules! object { ($area:expr, $r:tt) => {{
            if $area != POINTER { flow.tier.reached_data(pc, self.memory, p!($r)) }
            r!($r)
        }} }
        macro_rules! field { ($area:expr) => {
            Request { register: object!($area, b), index: n!().into(), bytes: Access::bytes_of($area), detail: n!() }
        } }
        macro_rules! element { ($area:expr) => { element!($area, 1, 2) }; ($area:expr, $object:tt, $index:tt) => {
            Request {
                register: object!($area, $object),
                index: (u64::from(d!($index)) << (i.scale % 4)) + u64::from(n!()),
                bytes: Access::bytes_of($area),
                detail: d!($index),
            }
        } }
        macro_rules! top { ($area:expr) => { self.below_top($area, n!())? } }
        macro_rules! raw { ($r:tt, $write:literal) => { self.raw(d!($r).wrapping_add(n!()), $write)? } }
        macro_rules! load { ($place:expr, $width:literal) => {{ let at = $place; self.bus.load(self.memory, at, $width) }} }
        macro_rules! store { ($place:expr, $width:literal, $value:expr) => {{
            let at = $place;
            self.bus.store(self.memory, at, $width, $value.into())
        }} }
        macro_rules! load_pointer { ($place:expr) => {{ let at = $place; pointer!(self.bus.load_pointer(self.memory, at)) }} }
        macro_rules! store_pointer { ($place:expr) => {{ let at = $place; self.bus.store_pointer(self.memory, at, p!(a)) }} }

        match i.op {
            Op::Alloc => self.allocate(r!(a), d!(b), d!(c))?,
            Op::AllocFixed => self.allocate(r!(a), i.second as u32, n!())?,
            Op::MovP => pointer!(p!(b)),
            Op::SeqP => data!((p!(b) == p!(c)).into()),
            Op::Pi => data!(self.attributes(r!(b))?.pi / WORD),
            Op::Delta => data!(self.attributes(r!(b))?.delta),
            Op::Const => pointer!(self.constant(i.constant())?),
            Op::ConstAt => pointer!(self.constant(d!(b))?),
            Op::Push => self.push_pointer(p!(a))?,

            Op::Lp => load_pointer!(self.readable(field!(POINTER))?),
            Op::LpIndexed | Op::LpAcquire => load_pointer!(self.readable(element!(POINTER))?),
            Op::LpTop => load_pointer!(top!(POINTER)),
            Op::Sp => store_pointer!(self.writable(field!(POINTER))?),
            Op::SpIndexed | Op::SpRelease => store_pointer!(self.writable(element!(POINTER))?),
            Op::SpTop => store_pointer!(top!(POINTER)),
            Op::Lb => data!(load!(self.readable(field!(BYTE))?, 1) as i8 as u32),
            Op::LbIndexed => data!(load!(self.readable(element!(BYTE))?, 1) as i8 as u32),
            Op::Lbu => data!(load!(self.readable(field!(BYTE))?, 1) as u32),
            Op::LbuIndexed => data!(load!(self.readable(element!(BYTE))?, 1) as u32),
            Op::Lh => data!(load!(self.readable(field!(HALF))?, 2) as i16 as u32),
            Op::LhIndexed => data!(load!(self.readable(element!(HALF))?, 2) as i16 as u32),
            Op::Lhu => data!(load!(self.readable(field!(HALF))?, 2) as u32),
            Op::LhuIndexed => data!(load!(self.readable(element!(HALF))?, 2) as u32),
            Op::Lw => data!(load!(self.readable(field!(FOUR))?, 4) as u32),
            Op::LwIndexed | Op::LwAcquire => data!(load!(self.readable(element!(FOUR))?, 4) as u32),
            Op::LwTop => data!(load!(top!(FOUR), 4) as u32),
            Op::Ld => wide!(load!(self.readable(field!(EIGHT))?, 8)),
            Op::LdIndexed | Op::LdAcquire => wide!(load!(self.readable(element!(EIGHT))?, 8)),
            Op::LdTop => wide!(load!(top!(EIGHT), 8)),
            Op::Sb => store!(self.writable(field!(BYTE))?, 1, d!(a)),
            Op::SbIndexed => store!(self.writable(element!(BYTE))?, 1, d!(a)),
            Op::Sh => store!(self.writable(field!(HALF))?, 2, d!(a)),
            Op::ShIndexed => store!(self.writable(element!(HALF))?, 2, d!(a)),
            Op::Sw => store!(self.writable(field!(FOUR))?, 4, d!(a)),
            Op::SwIndexed | Op::SwRelease => store!(self.writable(element!(FOUR))?, 4, d!(a)),
            Op::SwTop => store!(top!(FOUR), 4, d!(a)),
            Op::Sd => store!(self.writable(field!(EIGHT))?, 8, w!(a)),
            Op::SdIndexed | Op::SdRelease => store!(self.writable(element!(EIGHT))?, 8, w!(a)),
            Op::SdTop => store!(top!(EIGHT), 8, w!(a)),

            Op::CasP => {
                let place = self.writable(element!(POINTER, 2, 3))?;
                let old = self.bus.load_pointer(self.memory, place);
                if old == p!(a) {
                    self.bus.store_pointer(self.memory, place, p!(b));
                }
                pointer!(old);
            }
            Op::Cas | Op::Faa => {
                let place = self.writable(element!(FOUR, 2, 3))?;
                self.update_word(place, r!(a), d!(b), i.op == Op::Cas)?;
            }
            Op::CasL | Op::FaaL => {
                let place = self.writable(element!(EIGHT, 2, 3))?;
                let old = load!(place, 8);
                if i.op == Op::FaaL {
                    store!(place, 8, old.wrapping_add(w!(b)));
                } else if old == w!(a) {
                    store!(place, 8, w!(b));
                }
                wide!(old);
            }

            Op::Add => data!(d!(b).wrapping_add(d!(c))),
            Op::Sub => data!(d!(b).wrapping_sub(d!(c))),
            Op::And => data!(d!(b) & d!(c)),
            Op::Or => data!(d!(b) | d!(c)),
            Op::Xor => data!(d!(b) ^ d!(c)),
            Op::Sll => data!(d!(b).wrapping_shl(d!(c))),
            Op::Srl => data!(d!(b).wrapping_shr(d!(c))),
            Op::Sra => data!((d!(b) as i32).wrapping_shr(d!(c)) as u32),
            Op::Slt => data!(((d!(b) as i32) < d!(c) as i32).into()),
            Op::Sltu => data!((d!(b) < d!(c)).into()),
            Op::Mul => data!(d!(b).wrapping_mul(d!(c))),
            Op::Div => data!((d!(b) as i32).wrapping_div(divisor(d!(c) as i32)?) as u32),
            Op::Divu => data!(d!(b) / divisor(d!(c))?),
            Op::Rem => data!((d!(b) as i32).wrapping_rem(divisor(d!(c) as i32)?) as u32),
            Op::Remu => data!(d!(b) % divisor(d!(c))?),
            Op::Addi => data!(d!(b).wrapping_add(n!())),
            Op::Andi => data!(d!(b) & n!()),
            Op::Ori => data!(d!(b) | n!()),
            Op::Xori => data!(d!(b) ^ n!()),
            Op::Slli => data!(d!(b).wrapping_shl(n!())),
            Op::Srli => data!(d!(b).wrapping_shr(n!())),
            Op::Srai => data!((d!(b) as i32).wrapping_shr(n!()) as u32),
            Op::Slti => data!(((d!(b) as i32) < i.immediate).into()),
            Op::Sltui => data!((d!(b) < n!()).into()),
            Op::Muli => data!(d!(b).wrapping_mul(n!())),
            Op::Movi => data!(n!()),
            Op::Lui => data!(n!() << 14),
            Op::Sextb => data!(d!(b) as i8 as u32),
            Op::Sexth => data!(d!(b) as i16 as u32),
            Op::Zexth => data!((d!(b) as u16).into()),
            Op::Clz => data!(d!(b).leading_zeros()),
            Op::Ctz => data!(d!(b).trailing_zeros()),
            Op::Popcnt => data!(d!(b).count_ones()),

            Op::AddL => wide!(w!(b).wrapping_add(w!(c))),
            Op::SubL => wide!(w!(b).wrapping_sub(w!(c))),
            Op::AndL => wide!(w!(b) & w!(c)),
            Op::OrL => wide!(w!(b) | w!(c)),
            Op::XorL => wide!(w!(b) ^ w!(c)),
            Op::SllL => wide!(w!(b).wrapping_shl(d!(c))),
            Op::SrlL => wide!(w!(b).wrapping_shr(d!(c))),
            Op::SraL => wide!((w!(b) as i64).wrapping_shr(d!(c)) as u64),
            Op::CmpL => data!((w!(b) as i64).cmp(&(w!(c) as i64)) as u32),
            Op::MulL => wide!(w!(b).wrapping_mul(w!(c))),
            Op::MulhuL => wide!(((u128::from(w!(b)) * u128::from(w!(c))) >> 64) as u64),
            Op::DivL => wide!((w!(b) as i64).wrapping_div(divisor(w!(c) as i64)?) as u64),
            Op::DivuL => wide!(w!(b) / divisor(w!(c))?),
            Op::RemL => wide!((w!(b) as i64).wrapping_rem(divisor(w!(c) as i64)?) as u64),
            Op::RemuL => wide!(w!(b) % divisor(w!(c))?),
            Op::AddiL => wide!(w!(b).wrapping_add(i.immediate as u64)),
            Op::AndiL => wide!(w!(b) & i.immediate as u64),
            Op::SlliL => wide!(w!(b).wrapping_shl(n!())),
            Op::SrliL => wide!(w!(b).wrapping_shr(n!())),
            Op::SraiL => wide!((w!(b) as i64).wrapping_shr(n!()) as u64),
            Op::MovL => wide!(w!(b)),
            Op::MoviL => wide!(i.immediate as u64),
            Op::ShiftIn => wide!(w!(a) << 16 | u64::from(n!())),
            Op::Sext => wide!(d!(b) as i32 as u64),
            Op::Zext => wide!(d!(b).into()),
            Op::Trunc => data!(w!(b) as u32),
            Op::ClzL => data!(w!(b).leading_zeros()),
            Op::CtzL => data!(w!(b).trailing_zeros()),
            Op::PopcntL => data!(w!(b).count_ones()),

            Op::FaddS => data!(single(s!(b) + s!(c))),
            Op::FsubS => data!(single(s!(b) - s!(c))),
            Op::FmulS => data!(single(s!(b) * s!(c))),
            Op::FdivS => data!(single(s!(b) / s!(c))),
            Op::FsqrtS => data!(single(s!(b).sqrt())),
            Op::FnegS => data!(d!(b) ^ SINGLE_SIGN),
            Op::FabsS => data!(d!(b) & !SINGLE_SIGN),
            Op::FeqS => data!((s!(b) == s!(c)).into()),
            Op::FltS => data!((s!(b) < s!(c)).into()),
            Op::FleS => data!((s!(b) <= s!(c)).into()),
            Op::FaddD => wide!(double(f!(b) + f!(c))),
            Op::FsubD => wide!(double(f!(b) - f!(c))),
            Op::FmulD => wide!(double(f!(b) * f!(c))),
            Op::FdivD => wide!(double(f!(b) / f!(c))),
            Op::FsqrtD => wide!(double(f!(b).sqrt())),
            Op::FnegD => wide!(w!(b) ^ DOUBLE_SIGN),
            Op::FabsD => wide!(w!(b) & !DOUBLE_SIGN),
            Op::FeqD => data!((f!(b) == f!(c)).into()),
            Op::FltD => data!((f!(b) < f!(c)).into()),
            Op::FleD => data!((f!(b) <= f!(c)).into()),
            Op::ItofSI => data!((d!(b) as i32 as f32).to_bits()),
            Op::ItofSL => data!((w!(b) as i64 as f32).to_bits()),
            Op::ItofDI => wide!(f64::from(d!(b) as i32).to_bits()),
            Op::ItofDL => wide!((w!(b) as i64 as f64).to_bits()),
            Op::FtoiIS => data!(s!(b) as i32 as u32),
            Op::FtoiLS => wide!(s!(b) as i64 as u64),
            Op::FtoiID => data!(f!(b) as i32 as u32),
            Op::FtoiLD => wide!(f!(b) as i64 as u64),
            Op::FcvtDS => wide!(double(s!(b).into())),
            Op::FcvtSD => data!(single(f!(b) as f32)),

            Op::Beq => branch!(d!(a) == d!(b)),
            Op::Bne => branch!(d!(a) != d!(b)),
            Op::Blt => branch!((d!(a) as i32) < d!(b) as i32),
            Op::Bge => branch!(d!(a) as i32 >= d!(b) as i32),
            Op::Bltu => branch!(d!(a) < d!(b)),
            Op::Bgeu => branch!(d!(a) >= d!(b)),
            Op::Beqi => branch!(d!(a) == n!()),
            Op::Bnei => branch!(d!(a) != n!()),
            Op::Blti => branch!((d!(a) as i32) < i.immediate),
            Op::Bgei => branch!(d!(a) as i32 >= i.immediate),
            Op::Bltui => branch!(d!(a) < n!()),
            Op::Bgeui => branch!(d!(a) >= n!()),
            Op::BeqL => branch!(w!(a) == w!(b)),
            Op::BneL => branch!(w!(a) != w!(b)),
            Op::BltL => branch!((w!(a) as i64) < w!(b) as i64),
            Op::BgeL => branch!(w!(a) as i64 >= w!(b) as i64),
            Op::BeqP => branch!(p!(a) == p!(b)),
            Op::BneP => branch!(p!(a) != p!(b)),
            Op::Jump => self.jump(pc, i, flow)?,
            Op::JumpTo => flow.transfer(Transfer::Loop, self.code(d!(a))?),
            Op::Switch => flow.next = self.code(flow.next + d!(a).min(n!()) * WORD)?,
            Op::Call => { self.call(i.target(pc), flow)?; flow.tier.branched(pc, true) }
            Op::CallTo => { self.call(d!(a), flow)?; flow.tier.called_through_register(pc, flow.next) }
            Op::Ret => {
                let target = load!(self.below_top(FOUR, WORD)?, 4) as u32;
                self.code(target)?;
                self.core.registers.data[DSIX] -= WORD;
                flow.transfer(Transfer::Return, target);
            }
            Op::Break => return Err(Fault::new(break_cause(i, self.core.supervisor), 0).into()),

            Op::Address => { self.need_addresses()?; data!(p!(b)) }
            Op::MakePointer => { self.need_addresses()?; pointer!(d!(b)) }
            Op::RawLbu => data!(load!(raw!(b, false), 1) as u32),
            Op::RawLhu => data!(load!(raw!(b, false), 2) as u32),
            Op::RawLw => data!(load!(raw!(b, false), 4) as u32),
            Op::RawLd => wide!(load!(raw!(b, false), 8)),
            Op::RawSb => store!(raw!(b, true), 1, d!(a)),
            Op::RawSh => store!(raw!(b, true), 2, d!(a)),
            Op::RawSw => store!(raw!(b, true), 4, d!(a)),
            Op::RawSd => store!(raw!(b, true), 8, w!(a)),
            Op::RawCas | Op::RawFaa => self.update_word(raw!(c, true), r!(a), d!(b), i.op == Op::RawCas)?,

            Op::Sys | Op::Trap => return Err(Refusal::NeedsMachine),
            Op::Static | Op::Stack | Op::SwapStack | Op::GetControl | Op::SetControl | Op::GetPointerControl
            | Op::SetPointerControl | Op::Eret | Op::Wait | Op::Signal | Op::Start | Op::SetPcr => {
                self.need_supervisor()?;
                return Err(Refusal::NeedsMachine);
            }
        }
        Ok(())
    }

    /// Compare-and-swap, or else fetch-and-add.
    fn update_word(&mut self, place: Location, register: usize, operand: u32, swap: bool) -> Result {
        let expected = self.core.registers.data[register];
        let old = self.bus.load(self.memory, place, 4) as u32;
        // The register first: if it is `d1` or `d2` the write may fault, and then nothing may be stored.
        self.set_data(register, old)?;
        if !swap {
            self.bus.store(self.memory, place, 4, old.wrapping_add(operand).into());
        } else if old == expected {
            self.bus.store(self.memory, place, 4, operand.into());
        }
        Ok(())
    }

    #[inline(always)]
    fn constant(&self, address: u32) -> Result<u32> {
        if self.program.is_constant(address) {
            Ok(address)
        } else {
            Err(Fault::new(Cause::BadConstant, address).into())
        }
    }

    #[inline(always)]
    fn code(&self, address: u32) -> Result<u32> {
        Ok(self.program.jump_target(address)?)
    }

    #[inline(always)]
    fn jump(&self, pc: u32, instruction: &Instruction, flow: &mut Flow<impl Tier>) -> Result {
        flow.next = self.code(instruction.target(pc))?;
        flow.tier.branched(pc, true);
        if flow.next <= pc {
            flow.transfer(Transfer::Loop, flow.next);
        }
        Ok(())
    }

    #[inline(always)]
    fn call(&mut self, target: u32, flow: &mut Flow<impl Tier>) -> Result {
        self.code(target)?;
        self.push_word(flow.next)?;
        flow.transfer(Transfer::Call, target);
        Ok(())
    }
}

#[inline(always)]
fn divisor<T: Default + PartialEq>(value: T) -> Result<T> {
    if value == T::default() { Err(Fault::new(Cause::DivideByZero, 0).into()) } else { Ok(value) }
}
