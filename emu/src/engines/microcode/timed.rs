//! Any microprogram as host code that runs beside the cores, under the cycle model.
//!
//! It can start at any word, and stops before the first that would begin at or after a given time. It also stops
//! before a word that is rare or that would fault, which is left to the stepper. Each access calls the memory system.

#![allow(unsafe_code)]

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{
    AbiParam, Block, Function, InstBuilder, JumpTableData, SigRef, Signature, Type, UserFuncName, Value,
};
use cranelift_codegen::isa::TargetIsa;
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext, Variable};
use tagfree_gcucode::{
    Action, Addressing, Control, LOCK_BYTES, MicroAddress, MicroInstruction, Microprogram, Place, Register,
    Transfer,
};
use tagfree_isa::layout::{STATIC_BASE, WORD};

use super::datapath::{ANYWHERE, Datapath};
use crate::engines::host_code::{Generator, HostCode};
use crate::observers::timing::{Cycles, Timing};
use crate::state::coprocessor::{Coprocessor, Traffic};
use crate::state::memory::Memory;
use crate::stop::Warning;

/// Stands for no link and for no lock. No line's address is odd.
const NONE: u32 = u32::MAX;

/// What host code is given, and what it gives back.
#[repr(C)]
struct Frame {
    registers: *mut u32,
    base: *mut u8,
    timing: *mut Timing,
    now: Cycles,
    until: Cycles,
    steps: u64,
    pc: u32,
    link: u32,
    lock: u32,
}

pub(super) struct TimedTranslation(HostCode);

impl TimedTranslation {
    pub fn new(mut generator: Generator, program: &Microprogram, step_cycles: u32) -> Result<Self, Warning> {
        generator.compile(|isa| translate(program, step_cycles, isa)).map(Self)
    }

    /// Runs the coprocessor, whose microprogram this is, for as long as its clock is before `until` or less.
    #[inline]
    pub fn run(
        &self,
        coprocessor: &mut Coprocessor,
        memory: &mut Memory,
        timing: &mut Timing,
        until: Cycles,
    ) {
        let (now, Coprocessor { position, lock, steps, budget, .. }) =
            (*timing.coprocessor_time(), &*coprocessor);
        let mut frame = Frame {
            now,
            // A step takes a cycle at least, so the watchdog cannot be passed.
            until: until.min(now.saturating_add(budget - steps)),
            steps: *steps,
            pc: position.pc.into(),
            link: position.link.map_or(NONE, u32::from),
            lock: lock.unwrap_or(NONE),
            registers: coprocessor.registers.as_mut_ptr(),
            base: memory.base(),
            timing,
        };
        // SAFETY: `translate` made the code with this signature. It touches the frame, the registers, and at most
        // eight bytes at a 32-bit distance from the base of guest memory, all of which is reserved and is held mutably
        // here. It gives the cycle model, which nothing else uses meanwhile, only to `use_port`.
        unsafe { std::mem::transmute::<*const u8, extern "C" fn(*mut Frame)>(self.0.entry())(&raw mut frame) }
        (*timing.coprocessor_time(), coprocessor.steps) = (frame.now, frame.steps);
        coprocessor.position.pc = frame.pc as MicroAddress;
        coprocessor.position.link = (frame.link != NONE).then_some(frame.link as MicroAddress);
        coprocessor.lock = (frame.lock != NONE).then_some(frame.lock);
    }
}

type UsePort = extern "C" fn(&mut Timing, Cycles, u32, u32) -> Cycles;

/// Gives when the coprocessor can go on.
extern "C" fn use_port<const STORE: bool, const LOCKED: bool, const ADVANCING: bool>(
    timing: &mut Timing,
    now: Cycles,
    address: u32,
    bytes: u32,
) -> Cycles {
    timing.on_traffic(now, Traffic { address, bytes, store: STORE, locked: LOCKED, advancing: ADVANCING })
}

fn translate(program: &Microprogram, step_cycles: u32, isa: &dyn TargetIsa) -> Function {
    let signature = |params: &[Type], returns: &[Type]| {
        let [params, returns] =
            [params, returns].map(|types| types.iter().copied().map(AbiParam::new).collect());
        Signature { params, returns, call_conv: isa.default_call_conv() }
    };
    let mut function = Function::with_name_signature(UserFuncName::default(), signature(&[I64], &[]));
    let mut context = FunctionBuilderContext::new();
    let mut builder = FunctionBuilder::new(&mut function, &mut context);
    let port_signature = builder.import_signature(signature(&[I64, I64, I32, I32], &[I64]));
    let mut translator = Translator::new(builder, program, step_cycles, port_signature);
    for (pc, &word) in (0..).zip(program.words()) {
        translator.word(pc, word);
    }
    translator.finish();
    translator.builder.finalize(isa.frontend_config());
    function
}

struct Translator<'a> {
    builder: FunctionBuilder<'a>,
    step_cycles: u32,
    port_signature: SigRef,
    frame: Value,
    registers: Value,
    now: Variable,
    steps: Variable,
    /// One for each word.
    blocks: Vec<Block>,
    /// The words that follow a call.
    links: Vec<MicroAddress>,
    /// Returns, before the word that is its parameter.
    exit: Block,
}

impl<'a> Translator<'a> {
    fn new(
        mut builder: FunctionBuilder<'a>,
        program: &Microprogram,
        step_cycles: u32,
        port_signature: SigRef,
    ) -> Self {
        let [start, exit] = std::array::from_fn(|_| builder.create_block());
        builder.append_block_params_for_function_params(start);
        builder.append_block_param(exit, I32);
        builder.switch_to_block(start);
        let frame = builder.block_params(start)[0];
        let [now, steps] = [offset_of!(Frame, now), offset_of!(Frame, steps)].map(|offset| {
            let (variable, value) =
                (builder.declare_var(I64), builder.ins().load(I64, ANYWHERE, frame, offset as i32));
            builder.def_var(variable, value);
            variable
        });
        let registers = builder.ins().load(I64, ANYWHERE, frame, offset_of!(Frame, registers) as i32);
        let blocks = Vec::from_iter(program.words().iter().map(|_| builder.create_block()));
        let rows = Vec::from_iter(blocks.iter().map(|&block| builder.func.dfg.block_call(block, &[])));
        let otherwise = builder.func.dfg.block_call(blocks[0], &[]);
        let table = builder.create_jump_table(JumpTableData::new(otherwise, &rows));
        let pc = builder.ins().load(I32, ANYWHERE, frame, offset_of!(Frame, pc) as i32);
        builder.ins().br_table(pc, table);

        let calls =
            |word: &MicroInstruction| word.control.is_some_and(|it| matches!(it.action, Action::Call(_)));
        let links =
            (1..).zip(program.words()).filter(|(_, word)| calls(word)).map(|(link, _)| link).collect();
        Self { builder, step_cycles, port_signature, frame, registers, now, steps, blocks, links, exit }
    }

    fn word(&mut self, pc: MicroAddress, word: MicroInstruction) {
        self.builder.switch_to_block(self.blocks[usize::from(pc)]);
        let action = word.control.map(|control| control.action);
        if word.release
            || matches!(word.transfer, Some(Transfer::ReadRoot { .. } | Transfer::WriteRoot { .. }))
            || matches!(action, Some(Action::Resume | Action::Halt))
        {
            let pc = self.constant(pc.into());
            self.builder.ins().jump(self.exit, &[pc.into()]);
            return;
        }
        let (now, until) = (self.builder.use_var(self.now), self.load_frame(I64, offset_of!(Frame, until)));
        let is_late = self.builder.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, now, until);
        self.leave_if(is_late, pc);
        if action == Some(Action::Return) {
            let link = self.load_frame(I32, offset_of!(Frame, link));
            let has_none = self.builder.ins().icmp_imm_u(IntCC::Equal, link, i64::from(NONE));
            self.leave_if(has_none, pc);
        }
        match word.transfer {
            Some(Transfer::Load(place)) => self.load(place, false),
            Some(Transfer::LockedLoad(place)) => self.load(place, true),
            Some(Transfer::Store(place)) => self.store(place, pc),
            _ => {}
        }
        for (variable, amount) in [(self.now, self.step_cycles), (self.steps, 1)] {
            let old = self.builder.use_var(variable);
            let new = self.builder.ins().iadd_imm_u(old, i64::from(amount));
            self.builder.def_var(variable, new);
        }
        if let Some(compute) = word.compute {
            self.compute(compute);
        }
        if word.unlock {
            self.store_constant(NONE, offset_of!(Frame, lock));
        }
        self.go_on(pc, word.control);
    }

    fn load(&mut self, place: Place, is_locked: bool) {
        let address = self.address(place);
        self.advance(place, address);
        for (register, host, offset) in self.words(place, address) {
            let value = self.builder.ins().load(I32, ANYWHERE, host, offset);
            self.set(register, value);
        }
        if is_locked {
            let line = self.builder.ins().band_imm_s(address, -i64::from(LOCK_BYTES));
            self.builder.ins().store(ANYWHERE, line, self.frame, offset_of!(Frame, lock) as i32);
        }
        let port: UsePort = match (is_locked, place.addressing) {
            (true, _) => use_port::<false, true, false>,
            (false, Addressing::Advance) => use_port::<false, false, true>,
            (false, Addressing::Offset(_)) => use_port::<false, false, false>,
        };
        self.call_port(port, place, address);
    }

    fn store(&mut self, place: Place, pc: MicroAddress) {
        let address = self.address(place);
        let is_bad = self.builder.ins().icmp_imm_u(IntCC::UnsignedLessThan, address, i64::from(STATIC_BASE));
        self.leave_if(is_bad, pc);
        for (register, host, offset) in self.words(place, address) {
            let value = self.get(register);
            self.builder.ins().store(ANYWHERE, value, host, offset);
        }
        self.advance(place, address);
        self.call_port(use_port::<true, false, false>, place, address);
    }

    /// Each register of a transfer, with the host's address of its word as a value and an offset.
    fn words(&mut self, place: Place, address: Value) -> Vec<(Register, Value, i32)> {
        let (base, distance) =
            (self.load_frame(I64, offset_of!(Frame, base)), self.builder.ins().uextend(I64, address));
        let (host, second) = (self.builder.ins().iadd(base, distance), place.second);
        [(place.first, host, 0)].into_iter().chain(second.map(|second| (second, host, WORD as i32))).collect()
    }

    fn call_port(&mut self, port: UsePort, place: Place, address: Value) {
        let (timing, now) = (self.load_frame(I64, offset_of!(Frame, timing)), self.builder.use_var(self.now));
        let (port, bytes) =
            (self.builder.ins().iconst(I64, port as usize as i64), self.constant(place.bytes()));
        let call =
            self.builder.ins().call_indirect(self.port_signature, port, &[timing, now, address, bytes]);
        self.builder.def_var(self.now, self.builder.inst_results(call)[0]);
    }

    /// Ends the word.
    fn go_on(&mut self, pc: MicroAddress, control: Option<Control>) {
        let Some(Control { condition, action }) = control else { return self.jump(pc + 1) };
        if let Some(condition) = condition {
            let (holds, taken) = (self.test(condition), self.builder.create_block());
            self.builder.ins().brif(holds, taken, &[], self.blocks[usize::from(pc) + 1], &[]);
            self.builder.switch_to_block(taken);
        }
        match action {
            Action::Goto(target) => self.jump(target),
            Action::Call(target) => {
                self.store_constant(u32::from(pc) + 1, offset_of!(Frame, link));
                self.jump(target);
            }
            _ => self.follow_link(),
        }
    }

    fn follow_link(&mut self) {
        let link = self.load_frame(I32, offset_of!(Frame, link));
        self.store_constant(NONE, offset_of!(Frame, link));
        for &target in &self.links {
            let (is_it, other) = (
                self.builder.ins().icmp_imm_u(IntCC::Equal, link, i64::from(target)),
                self.builder.create_block(),
            );
            self.builder.ins().brif(is_it, self.blocks[usize::from(target)], &[], other, &[]);
            self.builder.switch_to_block(other);
        }
        self.builder.ins().jump(self.exit, &[link.into()]);
    }

    fn jump(&mut self, pc: MicroAddress) {
        self.builder.ins().jump(self.blocks[usize::from(pc)], &[]);
    }

    fn leave_if(&mut self, condition: Value, pc: MicroAddress) {
        let (pc, onward) = (self.constant(pc.into()), self.builder.create_block());
        self.builder.ins().brif(condition, self.exit, &[pc.into()], onward, &[]);
        self.builder.switch_to_block(onward);
    }

    fn finish(&mut self) {
        self.builder.switch_to_block(self.exit);
        self.builder.set_cold_block(self.exit);
        let (now, steps) = (self.builder.use_var(self.now), self.builder.use_var(self.steps));
        let pc = self.builder.block_params(self.exit)[0];
        for (value, offset) in
            [(now, offset_of!(Frame, now)), (steps, offset_of!(Frame, steps)), (pc, offset_of!(Frame, pc))]
        {
            self.builder.ins().store(ANYWHERE, value, self.frame, offset as i32);
        }
        self.builder.ins().return_(&[]);
        self.builder.seal_all_blocks();
    }

    fn load_frame(&mut self, kind: Type, offset: usize) -> Value {
        self.builder.ins().load(kind, ANYWHERE, self.frame, offset as i32)
    }

    fn store_constant(&mut self, value: u32, offset: usize) {
        let value = self.constant(value);
        self.builder.ins().store(ANYWHERE, value, self.frame, offset as i32);
    }
}

/// The registers stay in memory, since host code runs only a few words at a time.
impl<'a> Datapath<'a> for Translator<'a> {
    fn builder(&mut self) -> &mut FunctionBuilder<'a> {
        &mut self.builder
    }

    fn get(&mut self, register: Register) -> Value {
        self.builder.ins().load(I32, ANYWHERE, self.registers, (register.index() * size_of::<u32>()) as i32)
    }

    fn set(&mut self, register: Register, value: Value) {
        self.builder.ins().store(
            ANYWHERE,
            value,
            self.registers,
            (register.index() * size_of::<u32>()) as i32,
        );
    }
}
