//! Translates any microprogram to host code, for cycles during which no core runs.
//!
//! Without cores there are no interrupts and nobody to lock out. Each word is translated once for each value
//! that the link register can have there, which inlines every subroutine. Only `free` is written back, so
//! the other registers live in the host's for no longer than they are needed.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{AbiParam, Block, Function, InstBuilder, Signature, Type, UserFuncName, Value};
use cranelift_codegen::isa::TargetIsa;
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext, Variable};
use rustc_hash::FxHashMap;
use tagfree_gcucode::{Action, Control, MicroInstruction, Microprogram, Place, Register, Transfer};
use tagfree_isa::layout::{STATIC_BASE, WORD};

use super::datapath::{ANYWHERE, Datapath};
use super::translation::{Exit, Frame};
use crate::state::coprocessor::Position;

pub(super) fn translate(program: &Microprogram, entry: Position, isa: &dyn TargetIsa) -> Function {
    let mut signature = Signature::new(isa.default_call_conv());
    signature.params.extend([AbiParam::new(I64); 2]);
    let mut function = Function::with_name_signature(UserFuncName::default(), signature);
    let mut context = FunctionBuilderContext::new();
    let mut translator = Translator::new(FunctionBuilder::new(&mut function, &mut context));
    translator.go(entry);
    while let Some((position, block)) = translator.waiting.pop() {
        translator.builder.switch_to_block(block);
        translator.stretch(program, position);
    }
    translator.builder.seal_all_blocks();
    translator.builder.finalize(isa.frontend_config());
    function
}

struct Translator<'a> {
    builder: FunctionBuilder<'a>,
    frame: Value,
    base: Value,
    registers: [Variable; Register::COUNT],
    fuel: Variable,
    blocks: FxHashMap<Position, Block>,
    /// The blocks that have been jumped to but not yet written.
    waiting: Vec<(Position, Block)>,
    position: Position,
    /// The two words of each pair that was loaded, and the pair as one value, to store it the same way.
    pairs: FxHashMap<(Value, Value), Value>,
}

impl<'a> Translator<'a> {
    fn new(mut builder: FunctionBuilder<'a>) -> Self {
        let start = builder.create_block();
        builder.append_block_params_for_function_params(start);
        builder.switch_to_block(start);
        let (frame, base) = (builder.block_params(start)[0], builder.block_params(start)[1]);
        let mut variable = |kind, offset: usize| {
            let (variable, value) =
                (builder.declare_var(kind), builder.ins().load(kind, ANYWHERE, frame, offset as i32));
            builder.def_var(variable, value);
            variable
        };
        let registers =
            std::array::from_fn(|at| variable(I32, offset_of!(Frame, registers) + at * size_of::<u32>()));
        let fuel = variable(I64, offset_of!(Frame, fuel));
        let (blocks, waiting, position, pairs) = Default::default();
        Self { builder, frame, base, registers, fuel, blocks, waiting, position, pairs }
    }

    /// Translates the words from `start` up to the next that can be reached in another way.
    fn stretch(&mut self, program: &Microprogram, start: Position) {
        self.position = start;
        loop {
            let word = program.words()[usize::from(self.position.pc)];
            if !self.word(word) {
                return;
            }
            self.position.pc += 1;
            let after_call = word.control.is_some_and(|control| matches!(control.action, Action::Call(_)));
            if after_call || program.labels().any(|(address, _)| address == self.position.pc) {
                return self.go(self.position);
            }
        }
    }

    /// Gives whether the next word can follow.
    fn word(&mut self, word: MicroInstruction) -> bool {
        let fuel = self.builder.use_var(self.fuel);
        let fuel = self.builder.ins().iadd_imm_s(fuel, -1);
        self.builder.def_var(self.fuel, fuel);
        if let Some(transfer) = word.transfer {
            self.transfer(transfer);
        }
        if let Some(compute) = word.compute {
            self.compute(compute);
        }
        if word.release {
            let none = self.constant(0);
            self.store_frame(none, offset_of!(Frame, open_roots));
        }
        let Some(Control { condition, action }) = word.control else { return true };
        let Some(condition) = condition else {
            self.act(action);
            return false;
        };
        let (holds, taken, onward) =
            (self.test(condition), self.builder.create_block(), self.builder.create_block());
        self.builder.ins().brif(holds, taken, &[], onward, &[]);
        self.enter(taken);
        self.act(action);
        self.enter(onward);
        true
    }

    fn transfer(&mut self, transfer: Transfer) {
        match transfer {
            Transfer::Load(place) | Transfer::LockedLoad(place) => self.load(place),
            Transfer::Store(place) => self.store(place),
            Transfer::ReadRoot { value, index } => {
                let host = self.root(index);
                let root = self.builder.ins().load(I32, ANYWHERE, host, 0);
                self.set(value, root);
            }
            Transfer::WriteRoot { value, index } => {
                let (host, root) = (self.root(index), self.get(value));
                self.builder.ins().store(ANYWHERE, root, host, 0);
            }
        }
    }

    fn load(&mut self, place: Place) {
        let address = self.address(place);
        self.advance(place, address);
        let host = self.on_host(address);
        let Some(second) = place.second else {
            let word = self.builder.ins().load(I32, ANYWHERE, host, 0);
            return self.set(place.first, word);
        };
        let pair = self.builder.ins().load(I64, ANYWHERE, host, 0);
        let shifted = self.builder.ins().ushr_imm_u(pair, 32);
        let (low, high) = (self.builder.ins().ireduce(I32, pair), self.builder.ins().ireduce(I32, shifted));
        self.pairs.insert((low, high), pair);
        self.set(place.first, low);
        self.set(second, high);
    }

    fn store(&mut self, place: Place) {
        let (first, second) = (self.get(place.first), place.second.map(|second| self.get(second)));
        let address = self.address(place);
        self.advance(place, address);
        let low = self.builder.ins().icmp_imm_s(IntCC::UnsignedLessThan, address, i64::from(STATIC_BASE));
        self.leave_if(low, Exit::BadAddress, Some(address));
        let (host, value) = (self.on_host(address), second.map_or(first, |second| self.pair(first, second)));
        self.builder.ins().store(ANYWHERE, value, host, 0);
    }

    fn pair(&mut self, low: Value, high: Value) -> Value {
        if let Some(&pair) = self.pairs.get(&(low, high)) {
            return pair;
        }
        let (low, high) = (self.builder.ins().uextend(I64, low), self.builder.ins().uextend(I64, high));
        let high = self.builder.ins().ishl_imm_u(high, 32);
        self.builder.ins().bor(low, high)
    }

    fn on_host(&mut self, address: Value) -> Value {
        let distance = self.builder.ins().uextend(I64, address);
        self.builder.ins().iadd(self.base, distance)
    }

    /// The host's address of a root.
    fn root(&mut self, index: Register) -> Value {
        let (index, open) = (self.get(index), self.load_frame(I32, offset_of!(Frame, open_roots)));
        let closed = self.builder.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, index, open);
        self.leave_if(closed, Exit::BadRoot, Some(index));
        let (roots, index) =
            (self.load_frame(I64, offset_of!(Frame, roots)), self.builder.ins().uextend(I64, index));
        let distance = self.builder.ins().ishl_imm_u(index, i64::from(WORD.ilog2()));
        self.builder.ins().iadd(roots, distance)
    }

    fn act(&mut self, action: Action) {
        match (self.position.after(action), action) {
            (Some(target), _) => {
                // A call and its return only lead onwards, unless the call overwrites a link.
                let may_loop = match action {
                    Action::Goto(pc) => pc <= self.position.pc,
                    Action::Call(_) => self.position.link.is_some(),
                    _ => false,
                };
                if may_loop {
                    let fuel = self.builder.use_var(self.fuel);
                    let spent = self.builder.ins().icmp_imm_s(IntCC::SignedLessThan, fuel, 0);
                    self.leave_if(spent, Exit::Watchdog, None);
                }
                self.go(target);
            }
            (None, Action::Halt) => {
                let free = self.get(Register::FREE);
                self.leave(Exit::Halt, Some(free));
            }
            (None, Action::Resume) => self.leave(Exit::BadResume, None),
            (None, _) => self.leave(Exit::BadReturn, None),
        }
    }

    fn block(&mut self, position: Position) -> Block {
        *self.blocks.entry(position).or_insert_with(|| {
            let block = self.builder.create_block();
            self.waiting.push((position, block));
            block
        })
    }

    fn go(&mut self, position: Position) {
        let block = self.block(position);
        self.builder.ins().jump(block, &[]);
    }

    /// Goes on in a block whose only predecessor has been written.
    fn enter(&mut self, block: Block) {
        self.builder.switch_to_block(block);
        self.builder.seal_block(block);
    }

    fn leave_if(&mut self, condition: Value, exit: Exit, detail: Option<Value>) {
        let (away, onward) = (self.builder.create_block(), self.builder.create_block());
        self.builder.set_cold_block(away);
        self.builder.ins().brif(condition, away, &[], onward, &[]);
        self.enter(away);
        self.leave(exit, detail);
        self.enter(onward);
    }

    fn leave(&mut self, exit: Exit, detail: Option<Value>) {
        let (exit, pc) = (self.constant(exit as u32), self.constant(self.position.pc.into()));
        let fuel = self.builder.use_var(self.fuel);
        self.store_frame(exit, offset_of!(Frame, exit));
        self.store_frame(pc, offset_of!(Frame, pc));
        self.store_frame(fuel, offset_of!(Frame, fuel));
        if let Some(detail) = detail {
            self.store_frame(detail, offset_of!(Frame, detail));
        }
        self.builder.ins().return_(&[]);
    }

    fn load_frame(&mut self, kind: Type, offset: usize) -> Value {
        self.builder.ins().load(kind, ANYWHERE, self.frame, offset as i32)
    }

    fn store_frame(&mut self, value: Value, offset: usize) {
        self.builder.ins().store(ANYWHERE, value, self.frame, offset as i32);
    }
}

impl<'a> Datapath<'a> for Translator<'a> {
    fn builder(&mut self) -> &mut FunctionBuilder<'a> {
        &mut self.builder
    }

    fn get(&mut self, register: Register) -> Value {
        self.builder.use_var(self.registers[register.index()])
    }

    fn set(&mut self, register: Register, value: Value) {
        self.builder.def_var(self.registers[register.index()], value);
    }
}
