//! Translates a region to Cranelift's IR.
//!
//! Handing an instruction to the interpreter is always right, so a check may be stricter than the
//! architecture, or be made early for a later instruction. It only has to be rare to fail.

mod access;
mod allocate;
mod attributes;
mod calls;
mod checks;
mod costs;
mod exits;
mod facts;
mod fields;
mod flow;
mod hooks;
mod instruction;
mod queries;
mod registers;
mod stack;
mod sweep;
mod switch;
mod threading;
mod timing;
mod totals;

use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{
    self, AliasRegionData, Function, InstBuilder, MemFlagsData, SigRef, Type, UserFuncName, Value,
};
use cranelift_codegen::isa::TargetIsa;
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext, Variable};
use tagfree_isa::Instruction;
use tagfree_isa::layout::WORD;

use self::attributes::Hoisted;
use self::exits::Exit;
use self::facts::Facts;
use self::fields::Fields;
use self::registers::Variables;
use self::timing::Issue;
use super::checks::Checks;
use super::feedback::Feedback;
use super::frame::MARGIN;
use super::gates::{self, Convention};
use super::meters::Meter;
use super::region::{Block, Code, Ending, Region};
use super::settings::Settings;
use super::totals::Totals;
use crate::state::program::Program;

struct Translator<'a> {
    program: &'a Program,
    settings: &'a Settings,
    feedback: &'a Feedback,
    checks: Option<&'a Checks>,
    region: &'a Region,
    totals: &'a mut Totals,
    builder: FunctionBuilder<'a>,
    convention: Convention<'a>,
    signature: SigRef,
    hook_signature: SigRef,
    base: Variable,
    fuel: Variable,
    meters: Vec<Variable>,
    variables: Variables,
    hoisted: Hoisted,
    flags: Flags,
    /// For each block of the region, its host block and the facts of the edges into it so far.
    labels: Vec<(ir::Block, Option<Facts>)>,
    exits: Vec<Exit>,

    facts: Facts,
    /// The block being translated, and its position in the region.
    block: &'a Block,
    index: usize,
    pc: u32,
    /// What the cycle model and RPA know of the instruction there.
    issue: Issue,
    fields: Fields,
}

/// Where an instruction passes control.
#[derive(Clone, Copy)]
enum Next {
    At(u32),
    Computed(Value),
}

/// The parts of memory that do not overlap while a region runs, so that Cranelift may share a load across a
/// store to another part. None is promised to stay unchanged: a call may change any.
struct Flags {
    frame: MemFlagsData,
    /// The fields of the frame that only the driver and its hooks write.
    given: MemFlagsData,
    stack: MemFlagsData,
    objects: MemFlagsData,
    headers: MemFlagsData,
    /// Whether the region has a privileged instruction, and so may write a header like any other memory.
    is_raw: bool,
}

impl Flags {
    fn new(function: &mut Function, is_raw: bool) -> Self {
        let mut region = |user_id, name: &'static str| {
            let region =
                function.dfg.alias_regions.insert(AliasRegionData { user_id, description: name.into() });
            MemFlagsData::new().with_notrap().with_alias_region(Some(region))
        };
        let (frame, given) = (region(0, "frame").with_aligned(), region(1, "given").with_aligned());
        let objects = region(2, "objects");
        let (stack, headers) =
            if is_raw { (objects, objects) } else { (region(3, "stack"), region(4, "headers")) };
        Self { frame, given, stack, objects, headers, is_raw }
    }
}

/// The counts that the code keeps are added to `totals`.
pub(super) fn translate(
    Code { program, settings, feedback, .. }: Code,
    region: &Region,
    checks: Option<&Checks>,
    totals: &mut Totals,
    isa: &dyn TargetIsa,
) -> Function {
    let meters = Meter::all(settings);
    let convention = Convention::of(isa, &meters);
    let mut function = Function::with_name_signature(UserFuncName::default(), convention.signature());
    let instructions = || region.blocks.iter().flat_map(|block| block.instructions(program));
    let flags = Flags::new(&mut function, instructions().any(|instruction| instruction.op.spec().privileged));
    let mut context = FunctionBuilderContext::new();
    let mut builder = FunctionBuilder::new(&mut function, &mut context);
    let mut translator = Translator {
        program,
        settings,
        feedback,
        checks,
        region,
        totals,
        convention,
        signature: builder.import_signature(convention.signature()),
        hook_signature: builder.import_signature(gates::hook_signature(isa)),
        base: builder.declare_var(I64),
        fuel: builder.declare_var(I64),
        meters: meters.iter().map(|meter| builder.declare_var(meter.kind())).collect(),
        variables: Variables::new(&mut builder, instructions()),
        hoisted: Hoisted::new(&mut builder),
        flags,
        labels: region.blocks.iter().map(|_| (builder.create_block(), None)).collect(),
        exits: Vec::new(),
        builder,
        facts: Facts::default(),
        block: &region.blocks[0],
        index: 0,
        pc: 0,
        issue: Issue::default(),
        fields: Fields::default(),
    };
    for block in 0..region.blocks.len() {
        translator.block(block);
    }
    translator.write_exits();
    translator.builder.seal_all_blocks();
    translator.builder.finalize(isa.frontend_config());
    threading::skip_empty_blocks(&mut function);
    function
}

impl<'a> Translator<'a> {
    fn block(&mut self, index: usize) {
        let (label, facts) = (self.labels[index].0, self.labels[index].1.take());
        (self.block, self.index) = (&self.region.blocks[index], index);
        self.facts = facts.unwrap_or_default();
        self.pc = self.block.addresses.start;
        self.builder.switch_to_block(label);
        match &self.block.heads {
            Some(shape) => self.facts.enter_loop(shape, self.reach_at(self.block)),
            None => self.builder.seal_block(label),
        }
        if index == 0 {
            self.prologue(label);
        }
        self.facts.hazards = self.block.hazards;
        let is_overdue = u64::from(self.facts.unchecked + self.block.length()) > MARGIN;
        if index == 0 || self.block.heads.is_some() || is_overdue {
            self.check_fuel();
        }
        self.leave_if_sampled();
        for pc in self.block.places() {
            self.pc = pc;
            self.check_marks();
            let instruction = self.program.instruction(pc);
            let ending = self.ending();
            if ending == Ending::HandOver {
                let exit = self.exit();
                self.builder.ins().jump(exit, &[]);
                return;
            } else if ending == Ending::Step {
                return self.step();
            }
            self.issue();
            self.observe(instruction);
            self.instruction(instruction);
            if ending != Ending::Next {
                return;
            }
            self.retire(instruction);
            self.pass_control(instruction, Next::At(pc + WORD));
        }
        self.jump(self.block.successors[0]);
    }

    /// That of the current instruction.
    fn ending(&self) -> Ending {
        if self.pc + WORD == self.block.addresses.end { self.block.ending } else { Ending::Next }
    }

    fn prologue(&mut self, label: ir::Block) {
        self.builder.append_block_params_for_function_params(label);
        let passed = self.builder.block_params(label).to_vec();
        self.receive(&passed);
    }

    /// The instruction can no longer be handed over: counts it.
    fn retire(&mut self, instruction: &Instruction) {
        self.time_retirement(instruction);
        self.facts.unpaid = self.facts.unpaid + self.costs(instruction);
        self.facts.unchecked += 1;
    }

    /// The instruction has been retired, and has had all its effects but for going to the `next`.
    fn pass_control(&mut self, instruction: &Instruction, next: Next) {
        self.note_passage(self.passage(next), 1);
        let cycles = self.time_change_of_flow(next);
        self.make_records(instruction, next, cycles);
    }

    /// Goes on in a block whose predecessors have all been written.
    fn enter(&mut self, label: ir::Block) {
        self.builder.switch_to_block(label);
        self.builder.seal_block(label);
    }

    fn base(&mut self) -> Value {
        self.builder.use_var(self.base)
    }

    /// Of a guest address that has been widened.
    fn host_address(&mut self, address: Value) -> Value {
        let base = self.base();
        self.builder.ins().iadd(base, address)
    }

    fn load_frame(&mut self, kind: Type, offset: i32) -> Value {
        let base = self.base();
        self.builder.ins().load(kind, self.flags.frame, base, offset)
    }

    /// Loads a field that only the driver and its hooks write.
    fn load_given(&mut self, kind: Type, offset: i32) -> Value {
        let base = self.base();
        self.builder.ins().load(kind, self.flags.given, base, offset)
    }

    fn add_to_frame(&mut self, amount: Value, offset: i32) {
        let old = self.load_frame(self.builder.func.dfg.value_type(amount), offset);
        let new = self.builder.ins().iadd(old, amount);
        self.store_frame(new, offset);
        self.commit();
    }

    fn store_frame(&mut self, value: Value, offset: i32) {
        let base = self.base();
        self.builder.ins().store(self.flags.frame, value, base, offset);
    }

    fn word(&mut self, value: u32) -> Value {
        self.builder.ins().iconst(I32, i64::from(value))
    }

    fn long(&mut self, value: u64) -> Value {
        self.builder.ins().iconst(I64, value as i64)
    }

    /// The value, if it is plainly a constant.
    fn constant(&self, value: Value) -> Option<i64> {
        let graph = &self.builder.func.dfg;
        match graph.insts[graph.value_def(value).inst()?] {
            ir::InstructionData::UnaryImm { opcode: ir::Opcode::Iconst, imm } => Some(imm.bits()),
            _ => None,
        }
    }

    /// The current instruction and those after it in its block, which are all expected to run.
    fn ahead(&self) -> impl Iterator<Item = &'a Instruction> + use<'a> {
        let program = self.program;
        let rest = (self.pc..self.block.addresses.end).step_by(WORD as usize);
        rest.map(move |pc| program.instruction(pc))
    }
}
