//! The calling convention of compiled code, and the two gates between it and Rust.

use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{
    AbiParam, Function, InstBuilder, MemFlagsData, Signature, Type, UserFuncName, Value,
};
use cranelift_codegen::isa::{CallConv, TargetIsa};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use tagfree_isa::{File, Register};

use super::frame::{field, register_offset};

/// The guest registers that stay in host registers across calls and returns. The frame has all others.
pub(super) const RESIDENT: [Register; 4] = [
    Register::PSIX,
    Register::DSIX,
    Register { file: File::Data, number: 3 },
    Register { file: File::Pointer, number: 2 },
];

/// Whether the register is kept zero-extended to 64 bits, ready to be part of a host address.
pub(super) fn is_widened(register: Register) -> bool {
    register.file == File::Pointer || matches!(register, Register::PSIX | Register::DSIX)
}

/// What every region takes and gives back: the host address of guest address 0, the fuel, then the
/// [`RESIDENT`] registers.
pub(super) type Passed = [Value; 6];
pub(super) const PASSED_TYPES: [Type; 6] = [I64, I64, I64, I64, I32, I64];
/// The order of the results after the guest's return address. On x86-64 it gives each value the register
/// that it has as an argument.
const RESULT_ORDER: [usize; 6] = [3, 2, 1, 0, 4, 5];

pub(super) fn signature() -> Signature {
    let results = RESULT_ORDER.map(|position| PASSED_TYPES[position]);
    Signature {
        params: PASSED_TYPES.map(AbiParam::new).into(),
        returns: [I32].into_iter().chain(results).map(AbiParam::new).collect(),
        call_conv: CallConv::Tail,
    }
}

pub(super) fn pack_results(pc: Value, passed: Passed) -> Vec<Value> {
    [pc].into_iter().chain(RESULT_ORDER.map(|position| passed[position])).collect()
}

pub(super) fn unpack_results(results: &[Value]) -> (Value, Passed) {
    let mut passed = [results[0]; 6];
    for (&position, &result) in RESULT_ORDER.iter().zip(&results[1..]) {
        passed[position] = result;
    }
    (results[0], passed)
}

/// The type of [`enter`]'s code: it takes the base and a region's code, and gives the guest's return address.
pub(super) type Enter = unsafe extern "C" fn(*mut u8, *const u8) -> u32;

/// The gate from Rust to a region.
pub(super) fn enter(isa: &dyn TargetIsa) -> Function {
    build(isa, native(isa, [I64, I64]), |builder, arguments| {
        let passed = load(builder, arguments[0]);
        let signature = builder.import_signature(signature());
        let call = builder.ins().call_indirect(signature, arguments[1], &passed);
        let (pc, passed) = unpack_results(builder.inst_results(call));
        store(builder, &passed);
        builder.ins().return_(&[pc]);
    })
}

/// The gate from a region to the driver. It can be called like any region.
pub(super) fn resume(isa: &dyn TargetIsa) -> Function {
    build(isa, signature(), |builder, passed| {
        store(builder, passed);
        let base = passed[0];
        let [resume, driver, pc] = [(I64, field!(resume)), (I64, field!(driver)), (I32, field!(pc))]
            .map(|(kind, offset)| builder.ins().load(kind, MemFlagsData::trusted(), base, offset));
        let signature = builder.import_signature(native(isa, [I64, I32]));
        let call = builder.ins().call_indirect(signature, resume, &[driver, pc]);
        let results = pack_results(builder.inst_results(call)[0], load(builder, base));
        builder.ins().return_(&results);
    })
}

fn native(isa: &dyn TargetIsa, parameters: [Type; 2]) -> Signature {
    let (params, returns) = (parameters.map(AbiParam::new).into(), vec![AbiParam::new(I32)]);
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

fn load(builder: &mut FunctionBuilder, base: Value) -> Passed {
    let flags = MemFlagsData::trusted();
    let fuel = builder.ins().load(I64, flags, base, field!(fuel));
    let [a, b, c, d] = RESIDENT.map(|register| match is_widened(register) {
        true => builder.ins().uload32(flags, base, register_offset(register)),
        false => builder.ins().load(I32, flags, base, register_offset(register)),
    });
    [base, fuel, a, b, c, d]
}

fn store(builder: &mut FunctionBuilder, passed: &[Value]) {
    let (flags, base) = (MemFlagsData::trusted(), passed[0]);
    builder.ins().store(flags, passed[1], base, field!(fuel));
    for (register, &value) in RESIDENT.into_iter().zip(&passed[2..]) {
        match is_widened(register) {
            true => builder.ins().istore32(flags, value, base, register_offset(register)),
            false => builder.ins().store(flags, value, base, register_offset(register)),
        };
    }
}
