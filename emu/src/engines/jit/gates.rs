//! The calling convention of compiled code, and the gates between it and Rust.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{
    AbiParam, BlockArg, Function, Inst, InstBuilder, MemFlagsData, Signature, Type, UserFuncName, Value,
};
use cranelift_codegen::isa::{CallConv, TargetIsa};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use tagfree_isa::{File, Register};

use super::frame::{TABLE, TABLE_SCALE, UNWIND, field, register_offset};
use super::meters::Meter;
use super::region::AREAS;

/// The guest registers that stay in host registers across calls and returns. The frame has all others.
pub(super) const RESIDENT: [Register; 4] = [
    Register::PSIX,
    Register::DSIX,
    Register { file: File::Data, number: 3 },
    Register { file: File::Pointer, number: 2 },
];

/// Whether the register is kept in 64 bits: a pointer zero-extended, and a stack index as the host address of the top.
pub(super) fn is_widened(register: Register) -> bool {
    register.file == File::Pointer || matches!(register, Register::PSIX | Register::DSIX)
}

/// The distance from guest address 0 to the top that stands for `d1` or `d2`.
fn top_offset(register: Register) -> Option<i32> {
    let area = AREAS.iter().position(|area| area.stack_index() == register)?;
    Some(field!(stack_tops) + (area * size_of::<u64>()) as i32)
}

/// What every region takes and gives back: the host address of guest address 0, the fuel, the [`RESIDENT`]
/// registers, then the meters.
pub(super) type Passed = Vec<Value>;
const SCALAR_TYPES: [Type; 6] = [I64, I64, I64, I64, I32, I64];
/// The place of the first meter among the passed values.
pub(super) const FIRST_METER: usize = SCALAR_TYPES.len();
/// The order of the results after the guest's return address. On x86-64 it gives each value the register
/// that it has as an argument.
const RESULT_ORDER: [usize; 6] = [3, 2, 1, 0, 4, 5];
/// The place of `d3` among the passed values.
const NARROW: usize = 4;

/// How regions call each other on one kind of host.
#[derive(Clone, Copy)]
pub(super) struct Convention<'a> {
    /// Whether `d3` shares a result with the return address, as its high half. Only x86-64 has a register for
    /// each of the seven.
    packs: bool,
    pub meters: &'a [Meter],
}

impl<'a> Convention<'a> {
    pub fn of(isa: &dyn TargetIsa, meters: &'a [Meter]) -> Self {
        Self { packs: isa.name() != "x64", meters }
    }

    /// Those of the passed values.
    pub fn types(self) -> Vec<Type> {
        SCALAR_TYPES.into_iter().chain(self.meters.iter().map(|meter| meter.kind())).collect()
    }

    /// The positions of the passed values that are results of their own.
    fn unpacked(self) -> impl Iterator<Item = usize> {
        let scalars = RESULT_ORDER.into_iter().filter(move |&position| !self.packs || position != NARROW);
        scalars.chain(FIRST_METER..FIRST_METER + self.meters.len())
    }

    pub fn signature(self) -> Signature {
        let (types, first) = (self.types(), if self.packs { I64 } else { I32 });
        Signature {
            params: types.iter().copied().map(AbiParam::new).collect(),
            returns: [first]
                .into_iter()
                .chain(self.unpacked().map(|at| types[at]))
                .map(AbiParam::new)
                .collect(),
            call_conv: CallConv::Tail,
        }
    }

    pub fn hand_over_signature(self) -> Signature {
        Signature { params: vec![AbiParam::new(I64)], ..self.signature() }
    }

    /// Returns, with the guest's next address.
    pub fn give_results(self, builder: &mut FunctionBuilder, pc: Value, passed: &[Value]) {
        let mut first = pc;
        if self.packs {
            let [low, high] = [pc, passed[NARROW]].map(|half| builder.ins().uextend(I64, half));
            let high = builder.ins().ishl_imm_u(high, 32);
            first = builder.ins().bor(low, high);
        }
        let results =
            Vec::from_iter([first].into_iter().chain(self.unpacked().map(|position| passed[position])));
        builder.ins().return_(&results);
    }

    /// The guest's next address, and the state, after a call.
    pub fn take_results(self, builder: &mut FunctionBuilder, call: Inst) -> (Value, Passed) {
        let results = builder.inst_results(call);
        let (mut pc, mut passed) = (results[0], vec![results[0]; FIRST_METER + self.meters.len()]);
        for (position, &result) in self.unpacked().zip(&results[1..]) {
            passed[position] = result;
        }
        if self.packs {
            let high = builder.ins().ushr_imm_u(pc, 32);
            (pc, passed[NARROW]) = (builder.ins().ireduce(I32, pc), builder.ins().ireduce(I32, high));
        }
        (pc, passed)
    }
}

/// The type of [`enter`]'s code: it takes the base, a region's code, and whether to go on after a return to an address
/// that has host code. It gives the guest's return address.
pub(super) type Enter = unsafe extern "C" fn(*mut u8, *const u8, u32) -> u32;

/// The gate from Rust to a region.
pub(super) fn enter(isa: &dyn TargetIsa, meters: &[Meter]) -> Function {
    let convention = Convention::of(isa, meters);
    build(isa, native(isa, &[I64, I64, I32], &[I32]), |builder, arguments| {
        let [run, look, done] = std::array::from_fn(|_| builder.create_block());
        let parameters = Vec::from_iter(
            [I64].into_iter().chain(convention.types()).map(|kind| builder.append_block_param(run, kind)),
        );
        let passed = load(builder, arguments[0], meters);
        builder.ins().jump(run, &block_arguments(arguments[1], &passed));

        builder.switch_to_block(run);
        let signature = builder.import_signature(convention.signature());
        let call = builder.ins().call_indirect(signature, parameters[0], &parameters[1..]);
        let (pc, passed) = convention.take_results(builder, call);
        let unwind = builder.ins().iconst(I32, i64::from(UNWIND));
        let followed = builder.ins().select(arguments[2], pc, unwind);
        let goes_on = builder.ins().icmp(IntCC::NotEqual, followed, unwind);
        builder.ins().brif(goes_on, look, &[], done, &[]);

        builder.switch_to_block(look);
        let code = look_up(builder, MemFlagsData::trusted(), passed[0], pc);
        let gate = builder.ins().load(I64, MemFlagsData::trusted(), passed[0], field!(resume_gate));
        let is_compiled = builder.ins().icmp(IntCC::NotEqual, code, gate);
        builder.ins().brif(is_compiled, run, &block_arguments(code, &passed), done, &[]);

        builder.switch_to_block(done);
        store(builder, &passed, meters);
        builder.ins().return_(&[pc]);
    })
}

/// The table's entry for a guest address.
pub(super) fn look_up(builder: &mut FunctionBuilder, flags: MemFlagsData, base: Value, pc: Value) -> Value {
    let pc = builder.ins().uextend(I64, pc);
    let offset = builder.ins().imul_imm_u(pc, i64::from(TABLE_SCALE));
    let slot = builder.ins().iadd(base, offset);
    builder.ins().load(I64, flags, slot, TABLE)
}

/// Those of a block that takes one value, and then the [`Passed`] ones.
pub(super) fn block_arguments(first: Value, passed: &[Value]) -> Vec<BlockArg> {
    [&first].into_iter().chain(passed).copied().map(BlockArg::from).collect()
}

/// The gate from a region to the driver. It can be called like any region.
pub(super) fn resume(isa: &dyn TargetIsa, meters: &[Meter]) -> Function {
    let convention = Convention::of(isa, meters);
    build(isa, convention.signature(), |builder, passed| {
        store(builder, passed, meters);
        call_driver(builder, isa, convention, passed[0]);
    })
}

/// Likewise, but it takes only the base, and the rest of the state is in the frame.
pub(super) fn hand_over(isa: &dyn TargetIsa, meters: &[Meter]) -> Function {
    let convention = Convention::of(isa, meters);
    build(isa, convention.hand_over_signature(), |builder, base| {
        call_driver(builder, isa, convention, base[0])
    })
}

fn call_driver(builder: &mut FunctionBuilder, isa: &dyn TargetIsa, convention: Convention, base: Value) {
    let [resume, driver, pc] = [(I64, field!(resume)), (I64, field!(driver)), (I32, field!(pc))]
        .map(|(kind, offset)| builder.ins().load(kind, MemFlagsData::trusted(), base, offset));
    let signature = builder.import_signature(native(isa, &[I64, I32], &[I32]));
    let call = builder.ins().call_indirect(signature, resume, &[driver, pc]);
    let (pc, passed) = (builder.inst_results(call)[0], load(builder, base, convention.meters));
    convention.give_results(builder, pc, &passed);
}

/// That of a [`Hook`](super::hooks::Hook), which needs no gate.
pub(super) fn hook_signature(isa: &dyn TargetIsa) -> Signature {
    native(isa, &[I64, I64, I64, I64, I64, I32], &[])
}

fn native(isa: &dyn TargetIsa, parameters: &[Type], results: &[Type]) -> Signature {
    let [params, returns] =
        [parameters, results].map(|types| types.iter().copied().map(AbiParam::new).collect());
    Signature { params, returns, call_conv: isa.default_call_conv() }
}

fn build(
    isa: &dyn TargetIsa,
    signature: Signature,
    body: impl FnOnce(&mut FunctionBuilder, &[Value]),
) -> Function {
    let mut function = Function::with_name_signature(UserFuncName::default(), signature);
    let mut context = FunctionBuilderContext::new();
    let mut builder = FunctionBuilder::new(&mut function, &mut context);
    let block = builder.create_block();
    builder.append_block_params_for_function_params(block);
    builder.switch_to_block(block);
    let arguments = builder.block_params(block).to_vec();
    body(&mut builder, &arguments);
    builder.seal_all_blocks();
    builder.finalize(isa.frontend_config());
    function
}

fn load(builder: &mut FunctionBuilder, base: Value, meters: &[Meter]) -> Passed {
    let flags = MemFlagsData::trusted();
    let fuel = builder.ins().load(I64, flags, base, field!(fuel));
    let [a, b, c, d] = RESIDENT.map(|register| match top_offset(register) {
        Some(offset) => builder.ins().load(I64, flags, base, offset),
        None if is_widened(register) => builder.ins().uload32(flags, base, register_offset(register)),
        None => builder.ins().load(I32, flags, base, register_offset(register)),
    });
    let meter = |meter: &Meter| builder.ins().load(meter.kind(), flags, base, field!(lanes) + meter.offset());
    [base, fuel, a, b, c, d].into_iter().chain(meters.iter().map(meter)).collect()
}

pub(super) fn store(builder: &mut FunctionBuilder, passed: &[Value], meters: &[Meter]) {
    let (flags, base) = (MemFlagsData::trusted(), passed[0]);
    builder.ins().store(flags, passed[1], base, field!(fuel));
    for (register, &value) in RESIDENT.into_iter().zip(&passed[2..]) {
        match top_offset(register) {
            Some(offset) => builder.ins().store(flags, value, base, offset),
            None if is_widened(register) => {
                builder.ins().istore32(flags, value, base, register_offset(register))
            }
            None => builder.ins().store(flags, value, base, register_offset(register)),
        };
    }
    for (meter, &value) in meters.iter().zip(&passed[FIRST_METER..]) {
        builder.ins().store(flags, value, base, field!(lanes) + meter.offset());
    }
}
