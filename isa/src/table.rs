//! The instruction table. Encoder, decoder, assembler, disassembler and the manual all come from it.
//!
//! A row is: opcode, name, mnemonic, operands, [`Effect`], RPA class, the mode that it needs, and its meaning,
//! in which `a`, `b` and `c` are the registers in the order written and `n` is the immediate. Rows may share a
//! mnemonic when their operands tell them apart.

use crate::Area::{Data, Pointer};
use crate::Operand::{
    self, Constant, Control, Count, Element, Field, PointerControl, Raw, Register, Signed, Syscall, Target,
    Top, Unsigned,
};
use crate::instruction::OPCODE_SHIFT;
use crate::named::named_numbers;
use crate::{Effect, File, Role};

named_numbers! {
    /// The classes by which RPA queries select instructions.
    Class {
        /// Unconditional jumps, calls and returns.
        Jump = 0 "opJMP",
        /// Conditional branches.
        Branch = 1 "opBRANCH",
        /// Loads.
        Load = 2 "opLOAD",
        /// Stores, pushes and atomic updates.
        Store = 3 "opSTORE",
        /// Simple operations on integers and pointers.
        Alu = 4 "opALU",
        /// Integer multiplication and division.
        Mult = 5 "opMULT",
        /// Floating point.
        Float = 6 "opFLOAT",
        /// Allocation, system calls and control of the machine.
        Sys = 7 "opSYS",
    }
}

/// A row of the instruction table.
#[derive(Debug)]
#[non_exhaustive]
pub struct Spec {
    /// Its first opcode.
    pub opcode: u8,
    /// Its name in assembly.
    pub mnemonic: &'static str,
    /// Its operands, in the order written.
    pub operands: &'static [Operand],
    /// What it does to the flow of control and to memory.
    pub effect: Effect,
    /// Its RPA class.
    pub class: Class,
    /// Whether it needs supervisor mode.
    pub privileged: bool,
    /// What it does, in one line.
    pub meaning: &'static str,
}

const D: Operand = Register(File::Data, Role::In);
const D_OUT: Operand = Register(File::Data, Role::Out);
const D_IN_OUT: Operand = Register(File::Data, Role::InOut);
const P: Operand = Register(File::Pointer, Role::In);
const P_OUT: Operand = Register(File::Pointer, Role::Out);
const P_IN_OUT: Operand = Register(File::Pointer, Role::InOut);
const OBJECT: Operand = Register(File::Pointer, Role::Object);
const W: Operand = Register(File::Wide, Role::In);
const W_OUT: Operand = Register(File::Wide, Role::Out);
const W_IN_OUT: Operand = Register(File::Wide, Role::InOut);

enum Mode {
    User,
    Supervisor,
}

macro_rules! instructions {
    ($($opcode:literal $name:ident $mnemonic:literal $operands:tt $effect:ident $class:ident $mode:ident $meaning:literal;)+) => {
        /// An operation: one row of the instruction table.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(u8)]
        pub enum Op {
            $(#[doc = $meaning] $name,)+
        }

        impl Op {
            /// Every operation, by opcode.
            pub const ALL: &[Self] = &[$(Self::$name),+];
        }

        const SPECS: &[Spec] = &[$(Spec {
            opcode: $opcode,
            mnemonic: $mnemonic,
            operands: &$operands,
            effect: Effect::$effect,
            class: Class::$class,
            privileged: matches!(Mode::$mode, Mode::Supervisor),
            meaning: $meaning,
        }),+];
    };
}

instructions! {
    // Objects and pointers
    0x01 Alloc "alloc" [P_OUT, D, D] Allocate Sys User "`a` = a new object of `b` null pointers and `c` zero bytes";
    0x02 AllocFixed "alloc" [P_OUT, Count(8), Unsigned(10)] Allocate Sys User "`a` = a new object with constant π and δ";
    0x03 MovP "mov" [P_OUT, P] Compute Alu User "`a = b`";
    0x04 SeqP "seq" [D_OUT, P, P] Compute Alu User "`a` = 1 if `b` and `c` are the same object or both null, else 0";
    0x05 Pi "pi" [D_OUT, OBJECT] Compute Alu User "`a` = the number of pointers in `b`";
    0x06 Delta "delta" [D_OUT, OBJECT] Compute Alu User "`a` = the bytes of data in `b`";
    0x07 ConstAt "const" [P_OUT, D] Compute Alu User "`a` = the constant object at address `b`";
    0x08 Push "push" [P] Push Store User "Stores `a` at the top of the pointer stack and adds 1 to `d1`, indivisibly";

    // Loads and stores
    0x10 Lp "lp" [P_OUT, Field(Pointer)] Load Load User "Loads a pointer";
    0x11 LpIndexed "lp" [P_OUT, Element(Pointer, 10)] Load Load User "Loads a pointer";
    0x12 LpTop "lp" [P_OUT, Top(Pointer)] Load Load User "Loads a pointer";
    0x13 Sp "sp" [P, Field(Pointer)] Store Store User "Stores a pointer";
    0x14 SpIndexed "sp" [P, Element(Pointer, 10)] Store Store User "Stores a pointer";
    0x15 SpTop "sp" [P, Top(Pointer)] Store Store User "Stores a pointer";
    0x16 Lb "lb" [D_OUT, Field(Data(1))] Load Load User "Loads a byte, sign-extended";
    0x17 LbIndexed "lb" [D_OUT, Element(Data(1), 8)] Load Load User "Loads a byte, sign-extended";
    0x18 Lbu "lbu" [D_OUT, Field(Data(1))] Load Load User "Loads a byte, zero-extended";
    0x19 LbuIndexed "lbu" [D_OUT, Element(Data(1), 8)] Load Load User "Loads a byte, zero-extended";
    0x1a Lh "lh" [D_OUT, Field(Data(2))] Load Load User "Loads two bytes, sign-extended";
    0x1b LhIndexed "lh" [D_OUT, Element(Data(2), 8)] Load Load User "Loads two bytes, sign-extended";
    0x1c Lhu "lhu" [D_OUT, Field(Data(2))] Load Load User "Loads two bytes, zero-extended";
    0x1d LhuIndexed "lhu" [D_OUT, Element(Data(2), 8)] Load Load User "Loads two bytes, zero-extended";
    0x1e Lw "lw" [D_OUT, Field(Data(4))] Load Load User "Loads four bytes";
    0x1f LwIndexed "lw" [D_OUT, Element(Data(4), 8)] Load Load User "Loads four bytes";
    0x20 LwTop "lw" [D_OUT, Top(Data(4))] Load Load User "Loads four bytes";
    0x21 Ld "ld" [W_OUT, Field(Data(8))] Load Load User "Loads eight bytes";
    0x22 LdIndexed "ld" [W_OUT, Element(Data(8), 8)] Load Load User "Loads eight bytes";
    0x23 LdTop "ld" [W_OUT, Top(Data(8))] Load Load User "Loads eight bytes";
    0x24 Sb "sb" [D, Field(Data(1))] Store Store User "Stores a byte";
    0x25 SbIndexed "sb" [D, Element(Data(1), 8)] Store Store User "Stores a byte";
    0x26 Sh "sh" [D, Field(Data(2))] Store Store User "Stores two bytes";
    0x27 ShIndexed "sh" [D, Element(Data(2), 8)] Store Store User "Stores two bytes";
    0x28 Sw "sw" [D, Field(Data(4))] Store Store User "Stores four bytes";
    0x29 SwIndexed "sw" [D, Element(Data(4), 8)] Store Store User "Stores four bytes";
    0x2a SwTop "sw" [D, Top(Data(4))] Store Store User "Stores four bytes";
    0x2b Sd "sd" [W, Field(Data(8))] Store Store User "Stores eight bytes";
    0x2c SdIndexed "sd" [W, Element(Data(8), 8)] Store Store User "Stores eight bytes";
    0x2d SdTop "sd" [W, Top(Data(8))] Store Store User "Stores eight bytes";

    // Atomic accesses
    0x30 LpAcquire "lp.acq" [P_OUT, Element(Pointer, 10)] Load Load User "Loads a pointer before any later access";
    0x31 SpRelease "sp.rel" [P, Element(Pointer, 10)] Store Store User "Stores a pointer after every earlier access";
    0x32 LwAcquire "lw.acq" [D_OUT, Element(Data(4), 8)] Load Load User "Loads four bytes before any later access";
    0x33 SwRelease "sw.rel" [D, Element(Data(4), 8)] Store Store User "Stores four bytes after every earlier access";
    0x34 LdAcquire "ld.acq" [W_OUT, Element(Data(8), 8)] Load Load User "Loads eight bytes before any later access";
    0x35 SdRelease "sd.rel" [W, Element(Data(8), 8)] Store Store User "Stores eight bytes after every earlier access";
    0x36 CasP "cas" [P_IN_OUT, P, Element(Pointer, 6)] Update Store User "Stores `b` if the place holds `a`; `a` = what it held";
    0x37 Cas "cas" [D_IN_OUT, D, Element(Data(4), 4)] Update Store User "Stores `b` if the place holds `a`; `a` = what it held";
    0x38 CasL "cas" [W_IN_OUT, W, Element(Data(8), 4)] Update Store User "Stores `b` if the place holds `a`; `a` = what it held";
    0x39 Faa "faa" [D_OUT, D, Element(Data(4), 4)] Update Store User "Adds `b` to the place; `a` = what it held";
    0x3a FaaL "faa" [W_OUT, W, Element(Data(8), 4)] Update Store User "Adds `b` to the place; `a` = what it held";

    // 32-bit integers
    0x40 Add "add" [D_OUT, D, D] Compute Alu User "`a = b + c`";
    0x41 Sub "sub" [D_OUT, D, D] Compute Alu User "`a = b - c`";
    0x42 And "and" [D_OUT, D, D] Compute Alu User "`a` = `b` and `c`, bit by bit";
    0x43 Or "or" [D_OUT, D, D] Compute Alu User "`a` = `b` or `c`, bit by bit";
    0x44 Xor "xor" [D_OUT, D, D] Compute Alu User "`a` = `b` exclusive-or `c`";
    0x45 Sll "sll" [D_OUT, D, D] Compute Alu User "`a` = `b` shifted left by `c` modulo 32";
    0x46 Srl "srl" [D_OUT, D, D] Compute Alu User "`a` = `b` shifted right by `c` modulo 32, filling with zeros";
    0x47 Sra "sra" [D_OUT, D, D] Compute Alu User "`a` = `b` shifted right by `c` modulo 32, filling with the sign";
    0x48 Slt "slt" [D_OUT, D, D] Compute Alu User "`a` = 1 if `b < c`, else 0";
    0x49 Sltu "sltu" [D_OUT, D, D] Compute Alu User "`a` = 1 if `b < c` unsigned, else 0";
    0x4a Mul "mul" [D_OUT, D, D] Compute Mult User "`a = b * c`";
    0x4b Div "div" [D_OUT, D, D] Compute Mult User "`a = b / c`, rounded towards zero";
    0x4c Divu "divu" [D_OUT, D, D] Compute Mult User "`a = b / c` unsigned";
    0x4d Rem "rem" [D_OUT, D, D] Compute Mult User "`a = b % c`, with the sign of `b`";
    0x4e Remu "remu" [D_OUT, D, D] Compute Mult User "`a = b % c` unsigned";
    0x4f Addi "addi" [D_OUT, D, Signed(14)] Compute Alu User "`a = b + n`";
    0x50 Andi "andi" [D_OUT, D, Signed(14)] Compute Alu User "`a` = `b` and `n`";
    0x51 Ori "ori" [D_OUT, D, Unsigned(14)] Compute Alu User "`a` = `b` or `n`";
    0x52 Xori "xori" [D_OUT, D, Signed(14)] Compute Alu User "`a` = `b` exclusive-or `n`";
    0x53 Slli "slli" [D_OUT, D, Unsigned(5)] Compute Alu User "`a` = `b` shifted left by `n`";
    0x54 Srli "srli" [D_OUT, D, Unsigned(5)] Compute Alu User "`a` = `b` shifted right by `n`, filling with zeros";
    0x55 Srai "srai" [D_OUT, D, Unsigned(5)] Compute Alu User "`a` = `b` shifted right by `n`, filling with the sign";
    0x56 Slti "slti" [D_OUT, D, Signed(14)] Compute Alu User "`a` = 1 if `b < n`, else 0";
    0x57 Sltui "sltui" [D_OUT, D, Unsigned(14)] Compute Alu User "`a` = 1 if `b < n` unsigned, else 0";
    0x58 Muli "muli" [D_OUT, D, Signed(14)] Compute Mult User "`a = b * n`";
    0x59 Movi "movi" [D_OUT, Signed(18)] Compute Alu User "`a = n`";
    0x5a Lui "lui" [D_OUT, Unsigned(18)] Compute Alu User "`a` = `n` shifted left by 14";
    0x5b Sextb "sextb" [D_OUT, D] Compute Alu User "`a` = the low byte of `b`, sign-extended";
    0x5c Sexth "sexth" [D_OUT, D] Compute Alu User "`a` = the low two bytes of `b`, sign-extended";
    0x5d Zexth "zexth" [D_OUT, D] Compute Alu User "`a` = the low two bytes of `b`, zero-extended";
    0x5e Clz "clz" [D_OUT, D] Compute Alu User "`a` = the number of leading zeros in `b`";
    0x5f Ctz "ctz" [D_OUT, D] Compute Alu User "`a` = the number of trailing zeros in `b`";
    0x60 Popcnt "popcnt" [D_OUT, D] Compute Alu User "`a` = the number of ones in `b`";

    // 64-bit integers
    0x68 AddL "add" [W_OUT, W, W] Compute Alu User "`a = b + c`";
    0x69 SubL "sub" [W_OUT, W, W] Compute Alu User "`a = b - c`";
    0x6a AndL "and" [W_OUT, W, W] Compute Alu User "`a` = `b` and `c`, bit by bit";
    0x6b OrL "or" [W_OUT, W, W] Compute Alu User "`a` = `b` or `c`, bit by bit";
    0x6c XorL "xor" [W_OUT, W, W] Compute Alu User "`a` = `b` exclusive-or `c`";
    0x6d SllL "sll" [W_OUT, W, D] Compute Alu User "`a` = `b` shifted left by `c` modulo 64";
    0x6e SrlL "srl" [W_OUT, W, D] Compute Alu User "`a` = `b` shifted right by `c` modulo 64, filling with zeros";
    0x6f SraL "sra" [W_OUT, W, D] Compute Alu User "`a` = `b` shifted right by `c` modulo 64, filling with the sign";
    0x70 CmpL "cmp" [D_OUT, W, W] Compute Alu User "`a` = -1, 0 or 1 as `b` is below, equal to or above `c`";
    0x71 MulL "mul" [W_OUT, W, W] Compute Mult User "`a = b * c`";
    0x72 MulhuL "mulhu" [W_OUT, W, W] Compute Mult User "`a` = the high half of the unsigned product of `b` and `c`";
    0x73 DivL "div" [W_OUT, W, W] Compute Mult User "`a = b / c`, rounded towards zero";
    0x74 DivuL "divu" [W_OUT, W, W] Compute Mult User "`a = b / c` unsigned";
    0x75 RemL "rem" [W_OUT, W, W] Compute Mult User "`a = b % c`, with the sign of `b`";
    0x76 RemuL "remu" [W_OUT, W, W] Compute Mult User "`a = b % c` unsigned";
    0x77 AddiL "addi" [W_OUT, W, Signed(14)] Compute Alu User "`a = b + n`";
    0x78 AndiL "andi" [W_OUT, W, Signed(14)] Compute Alu User "`a` = `b` and `n`";
    0x79 SlliL "slli" [W_OUT, W, Unsigned(6)] Compute Alu User "`a` = `b` shifted left by `n`";
    0x7a SrliL "srli" [W_OUT, W, Unsigned(6)] Compute Alu User "`a` = `b` shifted right by `n`, filling with zeros";
    0x7b SraiL "srai" [W_OUT, W, Unsigned(6)] Compute Alu User "`a` = `b` shifted right by `n`, filling with the sign";
    0x7c MovL "mov" [W_OUT, W] Compute Alu User "`a = b`";
    0x7d MoviL "movi" [W_OUT, Signed(18)] Compute Alu User "`a = n`";
    0x7e ShiftIn "shin" [W_IN_OUT, Unsigned(16)] Compute Alu User "`a` = `a` shifted left by 16, plus `n`";
    0x7f Sext "sext" [W_OUT, D] Compute Alu User "`a` = `b`, sign-extended";
    0x80 Zext "zext" [W_OUT, D] Compute Alu User "`a` = `b`, zero-extended";
    0x81 Trunc "trunc" [D_OUT, W] Compute Alu User "`a` = the low half of `b`";
    0x82 ClzL "clz" [D_OUT, W] Compute Alu User "`a` = the number of leading zeros in `b`";
    0x83 CtzL "ctz" [D_OUT, W] Compute Alu User "`a` = the number of trailing zeros in `b`";
    0x84 PopcntL "popcnt" [D_OUT, W] Compute Alu User "`a` = the number of ones in `b`";

    // Floating point: singles in data registers, doubles in wide ones
    0x8c FaddS "fadd" [D_OUT, D, D] Compute Float User "`a = b + c`";
    0x8d FsubS "fsub" [D_OUT, D, D] Compute Float User "`a = b - c`";
    0x8e FmulS "fmul" [D_OUT, D, D] Compute Float User "`a = b * c`";
    0x8f FdivS "fdiv" [D_OUT, D, D] Compute Float User "`a = b / c`";
    0x90 FsqrtS "fsqrt" [D_OUT, D] Compute Float User "`a` = the square root of `b`";
    0x91 FnegS "fneg" [D_OUT, D] Compute Float User "`a` = `b` with its sign bit flipped";
    0x92 FabsS "fabs" [D_OUT, D] Compute Float User "`a` = `b` with its sign bit clear";
    0x93 FeqS "feq" [D_OUT, D, D] Compute Float User "`a` = 1 if `b = c`, else 0";
    0x94 FltS "flt" [D_OUT, D, D] Compute Float User "`a` = 1 if `b < c`, else 0";
    0x95 FleS "fle" [D_OUT, D, D] Compute Float User "`a` = 1 if `b <= c`, else 0";
    0x96 FaddD "fadd" [W_OUT, W, W] Compute Float User "`a = b + c`";
    0x97 FsubD "fsub" [W_OUT, W, W] Compute Float User "`a = b - c`";
    0x98 FmulD "fmul" [W_OUT, W, W] Compute Float User "`a = b * c`";
    0x99 FdivD "fdiv" [W_OUT, W, W] Compute Float User "`a = b / c`";
    0x9a FsqrtD "fsqrt" [W_OUT, W] Compute Float User "`a` = the square root of `b`";
    0x9b FnegD "fneg" [W_OUT, W] Compute Float User "`a` = `b` with its sign bit flipped";
    0x9c FabsD "fabs" [W_OUT, W] Compute Float User "`a` = `b` with its sign bit clear";
    0x9d FeqD "feq" [D_OUT, W, W] Compute Float User "`a` = 1 if `b = c`, else 0";
    0x9e FltD "flt" [D_OUT, W, W] Compute Float User "`a` = 1 if `b < c`, else 0";
    0x9f FleD "fle" [D_OUT, W, W] Compute Float User "`a` = 1 if `b <= c`, else 0";
    0xa0 ItofSI "itof" [D_OUT, D] Compute Float User "`a` = the single nearest to the integer `b`";
    0xa1 FtoiIS "ftoi" [D_OUT, D] Compute Float User "`a` = the single `b` rounded towards zero and saturated; NaN gives 0";
    0xa2 ItofSL "itof" [D_OUT, W] Compute Float User "`a` = the single nearest to the integer `b`";
    0xa3 FtoiLS "ftoi" [W_OUT, D] Compute Float User "`a` = the single `b` rounded towards zero and saturated; NaN gives 0";
    0xa4 ItofDI "itof" [W_OUT, D] Compute Float User "`a` = the double nearest to the integer `b`";
    0xa5 FtoiID "ftoi" [D_OUT, W] Compute Float User "`a` = the double `b` rounded towards zero and saturated; NaN gives 0";
    0xa6 ItofDL "itof" [W_OUT, W] Compute Float User "`a` = the double nearest to the integer `b`";
    0xa7 FtoiLD "ftoi" [W_OUT, W] Compute Float User "`a` = the double `b` rounded towards zero and saturated; NaN gives 0";
    0xa8 FcvtDS "fcvt" [W_OUT, D] Compute Float User "`a` = the single `b` as a double";
    0xa9 FcvtSD "fcvt" [D_OUT, W] Compute Float User "`a` = the single nearest to the double `b`";

    // Control flow
    0xb0 Beq "beq" [D, D, Target(14)] Branch Branch User "Branches if `a = b`";
    0xb1 Bne "bne" [D, D, Target(14)] Branch Branch User "Branches if `a != b`";
    0xb2 Blt "blt" [D, D, Target(14)] Branch Branch User "Branches if `a < b`";
    0xb3 Bge "bge" [D, D, Target(14)] Branch Branch User "Branches if `a >= b`";
    0xb4 Bltu "bltu" [D, D, Target(14)] Branch Branch User "Branches if `a < b` unsigned";
    0xb5 Bgeu "bgeu" [D, D, Target(14)] Branch Branch User "Branches if `a >= b` unsigned";
    0xb6 Beqi "beqi" [D, Signed(8), Target(10)] Branch Branch User "Branches if `a = n`";
    0xb7 Bnei "bnei" [D, Signed(8), Target(10)] Branch Branch User "Branches if `a != n`";
    0xb8 Blti "blti" [D, Signed(8), Target(10)] Branch Branch User "Branches if `a < n`";
    0xb9 Bgei "bgei" [D, Signed(8), Target(10)] Branch Branch User "Branches if `a >= n`";
    0xba Bltui "bltui" [D, Unsigned(8), Target(10)] Branch Branch User "Branches if `a < n` unsigned";
    0xbb Bgeui "bgeui" [D, Unsigned(8), Target(10)] Branch Branch User "Branches if `a >= n` unsigned";
    0xbc BeqL "beq" [W, W, Target(14)] Branch Branch User "Branches if `a = b`";
    0xbd BneL "bne" [W, W, Target(14)] Branch Branch User "Branches if `a != b`";
    0xbe BltL "blt" [W, W, Target(14)] Branch Branch User "Branches if `a < b`";
    0xbf BgeL "bge" [W, W, Target(14)] Branch Branch User "Branches if `a >= b`";
    0xc0 BeqP "beq" [P, P, Target(14)] Branch Branch User "Branches if `a` and `b` are the same object or both null";
    0xc1 BneP "bne" [P, P, Target(14)] Branch Branch User "Branches unless `a` and `b` are the same object or both null";
    0xc2 JumpTo "j" [D] Jump Jump User "Jumps to address `a`";
    0xc3 CallTo "call" [D] Call Jump User "Pushes the next address on the data stack and jumps to address `a`";
    0xc4 Ret "ret" [] Return Jump User "Pops an address from the data stack and jumps to it";
    0xc5 Switch "switch" [D, Unsigned(18)] Switch Jump User "Skips `a` instructions, or `n` if `a` is above `n` unsigned";
    0xc6 Sys "sys" [Syscall] System Sys User "Calls the host";
    0xc7 Trap "trap" [Unsigned(16)] System Sys User "Calls the supervisor, with `n` in `detail`";
    0xc8 Break "break" [] Fault Sys User "Faults with `break`";

    // Supervisor
    0xce Static "static" [P_OUT, D, D] System Sys Supervisor "`a` = a new static object of `b` null pointers and `c` zero bytes";
    0xcf Stack "stack" [P_OUT, D, D] System Sys Supervisor "`a` = a new, empty stack with room for `b` pointers and `c` bytes";
    0xd0 SwapStack "swstack" [P_OUT, P] SwapStack Sys Supervisor "Makes stack `b` the running one; `a` = the stack that was running";
    0xd1 GetControl "getc" [D_OUT, Control] System Sys Supervisor "`a` = the control register";
    0xd2 SetControl "setc" [Control, D] System Sys Supervisor "The control register = `a`";
    0xd3 GetPointerControl "getc.p" [P_OUT, PointerControl] System Sys Supervisor "`a` = the control register";
    0xd4 SetPointerControl "setc.p" [PointerControl, P] System Sys Supervisor "The control register = `a`";
    0xd5 Eret "eret" [] Resume Sys Supervisor "Enters user mode at `epc`, on `user_stack`";
    0xd6 Wait "wait" [] System Sys Supervisor "Sleeps until an interrupt is pending, clears it and puts it in `cause`";
    0xd7 Signal "signal" [D] System Sys Supervisor "Interrupts core `a`";
    0xd8 Start "start" [D, D, P] System Sys Supervisor "Starts core `a` in supervisor mode at address `b`, with `c` in its `p2`";
    0xd9 SetPcr "set_pcr" [D, D] System Sys Supervisor "Profile control register `a` = `b`";
    0xda Address "addr" [D_OUT, P] Compute Alu Supervisor "`a` = the address of `b`";
    0xdb MakePointer "ptr" [P_OUT, D] Compute Alu Supervisor "`a` = a pointer to address `b`, unchecked";
    0xdc RawLbu "lbu.raw" [D_OUT, Raw(1)] Load Load Supervisor "Loads a byte, zero-extended";
    0xdd RawLhu "lhu.raw" [D_OUT, Raw(2)] Load Load Supervisor "Loads two bytes, zero-extended";
    0xde RawLw "lw.raw" [D_OUT, Raw(4)] Load Load Supervisor "Loads four bytes";
    0xdf RawLd "ld.raw" [W_OUT, Raw(8)] Load Load Supervisor "Loads eight bytes";
    0xe0 RawSb "sb.raw" [D, Raw(1)] Store Store Supervisor "Stores a byte";
    0xe1 RawSh "sh.raw" [D, Raw(2)] Store Store Supervisor "Stores two bytes";
    0xe2 RawSw "sw.raw" [D, Raw(4)] Store Store Supervisor "Stores four bytes";
    0xe3 RawSd "sd.raw" [W, Raw(8)] Store Store Supervisor "Stores eight bytes";
    0xe4 RawCas "cas.raw" [D_IN_OUT, D, Raw(4)] Update Store Supervisor "Stores `b` if the place holds `a`; `a` = what it held";
    0xe5 RawFaa "faa.raw" [D_OUT, D, Raw(4)] Update Store Supervisor "Adds `b` to the place; `a` = what it held";

    // Instructions that take several opcodes
    0xe8 Jump "j" [Target(24)] Jump Jump User "Jumps";
    0xec Call "call" [Target(24)] Call Jump User "Pushes the next address on the data stack and jumps";
    0xf0 Const "const" [P_OUT, Constant] Compute Alu User "`a` = the constant object";
}

/// Built while compiling, so that two rows on one opcode do not compile, nor a row that contradicts itself.
static BY_OPCODE: [Option<Op>; 256] = {
    let mut ops = [None; 256];
    let mut row = 0;
    while row < SPECS.len() {
        let (mut bits, mut operand) = (0, 0);
        while operand < SPECS[row].operands.len() {
            bits += SPECS[row].operands[operand].bits();
            operand += 1;
        }
        assert!(SPECS[row].effect.fits(SPECS[row].operands), "the effect does not fit the operands");
        let (first, span) = (SPECS[row].opcode as usize, 1 << bits.saturating_sub(OPCODE_SHIFT));
        assert!(first % span == 0, "the operands overlap the opcode");
        let mut opcode = first;
        while opcode < first + span {
            assert!(ops[opcode].is_none(), "two instructions share an opcode");
            ops[opcode] = Some(Op::ALL[row]);
            opcode += 1;
        }
        row += 1;
    }
    ops
};

impl Op {
    /// How far `lui` shifts its immediate.
    pub const LUI_SHIFT: u32 = 14;
    /// How far `shin` shifts its register.
    pub const SHIN_SHIFT: u32 = 16;

    /// Its row of the table.
    #[inline]
    pub const fn spec(self) -> &'static Spec {
        &SPECS[self as usize]
    }

    /// The conditional branch that is taken exactly when this one is not.
    pub fn opposite(self) -> Option<Self> {
        const PAIRS: [(Op, Op); 9] = [
            (Op::Beq, Op::Bne),
            (Op::Blt, Op::Bge),
            (Op::Bltu, Op::Bgeu),
            (Op::Beqi, Op::Bnei),
            (Op::Blti, Op::Bgei),
            (Op::Bltui, Op::Bgeui),
            (Op::BeqL, Op::BneL),
            (Op::BltL, Op::BgeL),
            (Op::BeqP, Op::BneP),
        ];
        let mut both_ways = PAIRS.into_iter().flat_map(|(one, other)| [(one, other), (other, one)]);
        both_ways.find_map(|(one, other)| (one == self).then_some(other))
    }

    pub(crate) fn from_opcode(opcode: u8) -> Option<Self> {
        BY_OPCODE[usize::from(opcode)]
    }
}
