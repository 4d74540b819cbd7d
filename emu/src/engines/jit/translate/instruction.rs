//! One case for each row of the instruction table.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::{I8, I16, I32, I64};
use cranelift_codegen::ir::{InstBuilder, Value};
use tagfree_isa::layout::WORD;
use tagfree_isa::{Area, Effect, File, Instruction, Op, Register};

use super::Translator;
use super::access::HostPlace;
use super::facts::ObjectFacts;
use super::registers::{float_type, integer_type};
use crate::engines::jit::region::{CLOCK_RESULTS, RegisterSet};

impl Translator<'_> {
    #[rustfmt::skip]
    pub(super) fn instruction(&mut self, i: &Instruction) {
        use IntCC::{Equal, NotEqual, SignedGreaterThan, SignedGreaterThanOrEqual, SignedLessThan, UnsignedGreaterThanOrEqual, UnsignedLessThan};
        use Op::*;

        let mut registers = i.named_registers().map(|(register, _)| register);
        let [a, b, c] = std::array::from_fn(|_| registers.next().unwrap_or(Register::ZERO));
        let (integer, float) = (integer_type(a.file), float_type(a.file));
        // Evaluates the operands, then makes the Cranelift instruction.
        macro_rules! ins {
            ($name:ident($x:expr)) => {{ let x = $x; self.builder.ins().$name(x) }};
            ($name:ident($x:expr, $y:expr)) => {{ let (x, y) = ($x, $y); self.builder.ins().$name(x, y) }};
            ($name:ident($x:expr, $y:expr, $z:expr)) => {{ let (x, y, z) = ($x, $y, $z); self.builder.ins().$name(x, y, z) }};
        }
        macro_rules! n { () => { if integer == I32 { self.word(i.immediate as u32) } else { ins!(iconst(I64, i64::from(i.immediate))) } } }
        macro_rules! binary { ($name:ident) => { ins!($name(self.get(b), self.get(c))) } }
        macro_rules! immediate { ($name:ident) => { ins!($name(self.get(b), n!())) } }
        macro_rules! flag { ($test:expr) => { ins!(uextend(I32, $test)) } }
        macro_rules! floating { ($name:ident) => {{
            let result = ins!($name(self.get_float(b), self.get_float(c)));
            self.not_nan(a, result)
        }} }
        macro_rules! compare { ($condition:ident) => { flag!(ins!(fcmp(FloatCC::$condition, self.get_float(b), self.get_float(c)))) } }
        macro_rules! divide { ($name:ident, $signed:literal) => { ins!($name(self.get(b), self.divisor(c, $signed))) } }
        macro_rules! load { ($name:ident $(, $kind:ident)?) => {{
            let HostPlace { address, offset, flags, .. } = self.source(i);
            self.builder.ins().$name($($kind,)? flags, address, offset)
        }} }
        macro_rules! branch { ($condition:expr, $right:expr) => {{
            let (left, right) = (self.get(a), $right);
            return self.branch(i, $condition, left, right);
        }} }

        let result = match i.op {
            Alloc => { let sizes = (self.get(b), self.get(c)); return self.allocate(a, sizes.0, sizes.1) }
            AllocFixed => { let sizes = (self.word(i.second as u32), self.word(i.immediate as u32)); return self.allocate(a, sizes.0, sizes.1) }
            MovP => { let (pointer, known) = (self.get(b), *self.object(b)); return self.set_pointer(a, pointer, known) }
            Const => {
                let pointer = ins!(iconst(I64, i64::from(i.constant())));
                return self.set_pointer(a, pointer, ObjectFacts::exactly(self.program.attributes(i.constant()), false));
            }
            SeqP => flag!(ins!(icmp(Equal, self.get(b), self.get(c)))),
            Pi => ins!(ushr_imm_u(self.query(b, Area::Pointer), i64::from(WORD.ilog2()))),
            Delta => self.query(b, Area::Data(1)),
            Push => { let pointer = self.get(a); return self.push(Area::Pointer, pointer) }

            Lp | LpIndexed | LpTop | LpAcquire => load!(uload32),
            Lb | LbIndexed => load!(sload8, I32),
            Lbu | LbuIndexed | RawLbu => load!(uload8, I32),
            Lh | LhIndexed => load!(sload16, I32),
            Lhu | LhuIndexed | RawLhu => load!(uload16, I32),
            Lw | LwIndexed | LwTop | LwAcquire | RawLw | Ld | LdIndexed | LdTop | LdAcquire | RawLd => {
                let kind = self.likely_type(a);
                load!(load, kind)
            }
            Sb | SbIndexed | RawSb | Sh | ShIndexed | RawSh => {
                let (value, (place, area)) = (self.get(a), self.place(i));
                return self.store(place, area, value);
            }
            Sp | SpIndexed | SpTop | SpRelease | Sw | SwIndexed | SwTop | SwRelease | RawSw | Sd | SdIndexed | SdTop | SdRelease | RawSd => {
                let (value, (place, area)) = (self.get_any(a), self.place(i));
                return self.store(place, area, value);
            }
            CasP | Cas | CasL | RawCas => return self.update(i, [a, b], true),
            Faa | FaaL | RawFaa => return self.update(i, [a, b], false),

            Addi if [a, b] == [Register::DSIX; 2] => return self.move_top(Area::Data(1), i.immediate),
            Addi if [a, b] == [Register::PSIX; 2] && i.immediate <= 0 => return self.move_top(Area::Pointer, i.immediate * WORD as i32),
            Add | AddL => binary!(iadd),
            Sub | SubL => binary!(isub),
            And | AndL => binary!(band),
            Or | OrL => binary!(bor),
            Xor | XorL => binary!(bxor),
            Sll | SllL => binary!(ishl),
            Srl | SrlL => binary!(ushr),
            Sra | SraL => binary!(sshr),
            Mul | MulL => binary!(imul),
            MulhuL => binary!(umulhi),
            Div | DivL => divide!(sdiv, true),
            Divu | DivuL => divide!(udiv, false),
            Rem | RemL => divide!(srem, true),
            Remu | RemuL => divide!(urem, false),
            Slt => flag!(ins!(icmp(SignedLessThan, self.get(b), self.get(c)))),
            Sltu => flag!(ins!(icmp(UnsignedLessThan, self.get(b), self.get(c)))),
            Slti => flag!(ins!(icmp(SignedLessThan, self.get(b), n!()))),
            Sltui => flag!(ins!(icmp(UnsignedLessThan, self.get(b), n!()))),
            CmpL => {
                let above = flag!(ins!(icmp(SignedGreaterThan, self.get(b), self.get(c))));
                ins!(isub(above, flag!(ins!(icmp(SignedLessThan, self.get(b), self.get(c))))))
            }
            Addi | AddiL => immediate!(iadd),
            Andi | AndiL => immediate!(band),
            Ori => immediate!(bor),
            Xori => immediate!(bxor),
            Slli | SlliL => immediate!(ishl),
            Srli | SrliL => immediate!(ushr),
            Srai | SraiL => immediate!(sshr),
            Muli => immediate!(imul),
            Movi | MoviL => n!(),
            Lui => self.word((i.immediate as u32) << 14),
            MovL => self.get_any(b),
            ShiftIn => ins!(bor(ins!(ishl_imm_u(self.get(a), 16)), n!())),
            Sextb => ins!(sextend(I32, ins!(ireduce(I8, self.get(b))))),
            Sexth => ins!(sextend(I32, ins!(ireduce(I16, self.get(b))))),
            Zexth => ins!(uextend(I32, ins!(ireduce(I16, self.get(b))))),
            Sext => ins!(sextend(I64, self.get(b))),
            Zext => ins!(uextend(I64, self.get(b))),
            Trunc => ins!(ireduce(I32, self.get(b))),
            Clz => ins!(clz(self.get(b))),
            Ctz => ins!(ctz(self.get(b))),
            Popcnt => ins!(popcnt(self.get(b))),
            ClzL => ins!(ireduce(I32, ins!(clz(self.get(b))))),
            CtzL => ins!(ireduce(I32, ins!(ctz(self.get(b))))),
            PopcntL => ins!(ireduce(I32, ins!(popcnt(self.get(b))))),

            FaddS | FaddD => floating!(fadd),
            FsubS | FsubD => floating!(fsub),
            FmulS | FmulD => floating!(fmul),
            FdivS | FdivD => floating!(fdiv),
            FsqrtS | FsqrtD => { let root = ins!(sqrt(self.get_float(b))); self.not_nan(a, root) }
            FcvtDS => { let wider = ins!(fpromote(float, self.get_float(b))); self.not_nan(a, wider) }
            FcvtSD => { let narrower = ins!(fdemote(float, self.get_float(b))); self.not_nan(a, narrower) }
            FnegS | FnegD => ins!(fneg(self.get_float(b))),
            FabsS | FabsD => ins!(fabs(self.get_float(b))),
            FeqS | FeqD => compare!(Equal),
            FltS | FltD => compare!(LessThan),
            FleS | FleD => compare!(LessThanOrEqual),
            ItofSI | ItofSL | ItofDI | ItofDL => ins!(fcvt_from_sint(float, self.get(b))),
            FtoiIS | FtoiLS | FtoiID | FtoiLD => ins!(fcvt_to_sint_sat(integer, self.get_float(b))),

            Beq | BeqL | BeqP => branch!(Equal, self.get(b)),
            Bne | BneL | BneP => branch!(NotEqual, self.get(b)),
            Blt | BltL => branch!(SignedLessThan, self.get(b)),
            Bge | BgeL => branch!(SignedGreaterThanOrEqual, self.get(b)),
            Bltu => branch!(UnsignedLessThan, self.get(b)),
            Bgeu => branch!(UnsignedGreaterThanOrEqual, self.get(b)),
            Beqi => branch!(Equal, n!()),
            Bnei => branch!(NotEqual, n!()),
            Blti => branch!(SignedLessThan, n!()),
            Bgei => branch!(SignedGreaterThanOrEqual, n!()),
            Bltui => branch!(UnsignedLessThan, n!()),
            Bgeui => branch!(UnsignedGreaterThanOrEqual, n!()),
            Jump => { self.retire(i); return self.follow_edge(i, self.block.successors[0]) }
            Switch => { let index = self.get(a); return self.switch(i, index) }
            JumpTo => {
                let target = self.get(a);
                self.check_code(target);
                return self.jump_to(i, target);
            }
            Call => { let target = self.word(i.target(self.pc)); return self.call(i, target) }
            CallTo => { let target = self.get(a); return self.call(i, target) }
            Ret => return self.ret(i),

            Address => { self.need_supervisor(); ins!(ireduce(I32, self.get(b))) }
            MakePointer => { self.need_supervisor(); ins!(uextend(I64, self.get(b))) }
            GetControl => ins!(ireduce(I32, self.control(Register::ZERO))),
            GetPointerControl => self.control(Register::ZERO),
            Sys => {
                let (ticks, status) = (self.control(Register::ZERO), self.word(0));
                self.set(CLOCK_RESULTS[0], status);
                return self.set(CLOCK_RESULTS[1], ticks);
            }
            SetControl | SetPointerControl => { self.control(a); return }
            ConstAt | Trap | Break | Static | Stack | SwapStack | Eret | Wait | Signal | Start | SetPcr => {
                unreachable!("{:?} is for the interpreter", i.op)
            }
        };
        self.set(a, result);
    }

    /// The interpreter divides by 0, and by -1, at which the host may trap.
    fn divisor(&mut self, register: Register, signed: bool) -> Value {
        let divisor = self.get(register);
        if self.constant(divisor).is_none_or(|constant| !(1..=i32::MAX.into()).contains(&constant)) {
            let shifted = self.builder.ins().iadd_imm_u(divisor, i64::from(signed));
            self.leave_if_constant(IntCC::UnsignedLessThanOrEqual, shifted, signed.into());
        }
        divisor
    }

    /// The interpreter makes the architecture's one NaN. A branch keeps that off the critical path.
    fn not_nan(&mut self, register: Register, result: Value) -> Value {
        if self.is_nan_seen_later(register) {
            // The later check must lead back to here.
            self.exit();
        } else {
            let nan = self.builder.ins().fcmp(FloatCC::Unordered, result, result);
            self.leave_if(nan);
        }
        result
    }

    /// Whether a NaN that the current instruction puts in a register would make another, before anything is stored.
    fn is_nan_seen_later(&self, register: Register) -> bool {
        use Op::{FaddD, FaddS, FdivD, FdivS, FmulD, FmulS, FsqrtD, FsqrtS, FsubD, FsubS};

        // A hook is as final as a store, and the first three data registers may not keep what they are given.
        let has_hooks = self.pipeline().is_some() || self.settings.records(self.program.instruction(self.pc));
        if has_hooks || register.file == File::Data && register.number <= Register::DSIX.number {
            return false;
        }
        for next in self.ahead().skip(1) {
            let is_arithmetic = matches!(
                next.op,
                FaddS | FaddD | FsubS | FsubD | FmulS | FmulD | FdivS | FdivD | FsqrtS | FsqrtD
            );
            if is_arithmetic && RegisterSet::read_by(next).contains(register) {
                return true;
            }
            let is_undoable = matches!(next.effect(), Effect::Compute | Effect::Load);
            if !is_undoable || self.settings.records(next) || RegisterSet::written_by(next).contains(register)
            {
                break;
            }
        }
        false
    }
}
