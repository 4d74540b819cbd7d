//! What the instruction table says of flow, memory and registers is what the interpreter does. The JIT, the
//! cycle model and the debugger rely on that.

use std::collections::BTreeSet;

use tagfree_isa::layout::{CODE_BASE, CONSTANT_BASE, HEADER, HEAP_BASE, WORD};
use tagfree_isa::{Addressing, Area, Effect, File, Instruction, MemoryAccess, Op, Register};

use crate::config::Config;
use crate::engines::bus::{Bus, Plain};
use crate::engines::interpreter::{self, Limit, OnlyTier};
use crate::observers::rpa::Duty;
use crate::random_program::{Mode, Random, program, seeds};
use crate::state::State;
use crate::state::core::{Core, Registers};
use crate::state::memory::{Location, Memory};

/// The addresses and widths of what an instruction loads and stores. Its stores are not carried out.
#[derive(Clone, Debug, Default, PartialEq)]
struct Traffic {
    loads: Vec<(u64, u8)>,
    stores: Vec<(u64, u8, u64)>,
}

impl Bus for &mut Traffic {
    fn load(&mut self, memory: &mut Memory, place: Location, width: u8) -> u64 {
        self.loads.push((place.address(), width));
        Plain.load(memory, place, width)
    }

    fn store(&mut self, _: &mut Memory, place: Location, width: u8, value: u64) {
        self.stores.push((place.address(), width, value));
    }
}

/// Runs one instruction on a copy of the core. `None` if the interpreter refuses it.
fn try_on(mut core: Core, state: &State, memory: &mut Memory) -> Option<(Core, Traffic)> {
    let (mut traffic, one) = (Traffic::default(), Limit { instructions: 1, rpa: Duty::None, tally: None });
    let (count, _) = interpreter::run(&mut core, memory, &state.program, &mut traffic, one, &mut OnlyTier);
    (count == 1).then_some((core, traffic))
}

fn all_registers() -> impl Iterator<Item = Register> {
    let files = [File::Data, File::Pointer, File::Wide].into_iter();
    files.flat_map(|file| (0..Register::COUNT).map(move |number| Register { file, number }))
}

/// The address and width that the table promises.
fn promised_place(access: MemoryAccess, core: &Core, memory: &Memory) -> (u64, u8) {
    let value = |register| core.registers.get(register);
    let (object, index) = match access.addressing {
        Addressing::Indexed { object, index, scale, displacement } => {
            (object, (value(index) << scale) + u64::from(displacement))
        }
        Addressing::BelowTop(distance) => {
            (Register::STACK, value(access.area.stack_index()) - u64::from(distance))
        }
        Addressing::Raw { base, displacement } => {
            let Area::Data(width) = access.area else { panic!("a raw access to a pointer") };
            return ((value(base) as u32).wrapping_add_signed(displacement).into(), width);
        }
    };
    let data_offset = match object {
        Register::STACK => core.stack.data_offset(),
        _ => u64::from(HEADER + memory.attributes(value(object) as u32).pi),
    };
    match access.area {
        Area::Pointer => (value(object) + u64::from(HEADER) + index * u64::from(WORD), WORD as u8),
        Area::Data(width) => (value(object) + data_offset + index, width),
    }
}

/// The core with other values in the registers that the instruction is said not to read.
fn scrambled(core: &Core, instruction: &Instruction) -> Core {
    let mut core = core.clone();
    let Registers { wide, data, pointers } = &mut core.registers;
    for register in
        all_registers().filter(|&register| instruction.registers_read().all(|read| read != register))
    {
        match (register.file, usize::from(register.number)) {
            (File::Data, 0) | (File::Pointer, 0 | 1) => {}
            // `p1[…]` is bounded by `d1` and `d2`, and a write to either is checked against its old value.
            (File::Data, 1 | 2) => {}
            (File::Data, number) => data[number] = !data[number],
            (File::Pointer, number) => pointers[number] = 0,
            (File::Wide, number) => wide[number] = !wide[number],
        }
    }
    core
}

/// Checks the current core's next instruction, and gives it if it ran.
fn check_next(core: &Core, state: &State, memory: &mut Memory) -> Option<Op> {
    let instruction = state.program.instruction(core.pc);
    let (after, traffic) = try_on(core.clone(), state, memory)?;
    let context = instruction.display(core.pc);

    let successors = Vec::from_iter(instruction.successors(core.pc));
    match (instruction.effect(), instruction.direct_target(core.pc)) {
        (Effect::Call, Some(target)) => assert_eq!(after.pc, target, "{context}"),
        (Effect::Call | Effect::Jump | Effect::Return, None) => {}
        _ => assert!(successors.contains(&after.pc), "{context} went to {:#x}", after.pc),
    }

    let access = instruction.memory_access();
    let place = |wanted: fn(&MemoryAccess) -> bool| {
        Vec::from_iter(access.filter(wanted).map(|access| promised_place(access, core, memory)))
    };
    assert_eq!(traffic.loads, place(|access| access.reads), "{context}");
    let stored = Vec::from_iter(traffic.stores.iter().map(|&(address, width, _)| (address, width)));
    let may_skip_store = instruction.effect() == Effect::Update && stored.is_empty();
    assert!(may_skip_store || stored == place(|access| access.writes), "{context} stored to {stored:?}");

    let written = Vec::from_iter(instruction.registers_written());
    for register in all_registers().filter(|register| !written.contains(register)) {
        assert_eq!(after.registers.get(register), core.registers.get(register), "{context} wrote {register}");
    }
    let results = |(core, traffic): (Core, Traffic)| {
        (core.pc, traffic, Vec::from_iter(written.iter().map(|&register| core.registers.get(register))))
    };
    let again = try_on(scrambled(core, instruction), state, memory).map(results);
    assert_eq!(again, Some(results((after, traffic))), "{context} read another register");
    Some(instruction.op)
}

#[test]
fn every_instruction_does_what_its_row_says() {
    let mut checked = BTreeSet::new();
    for seed in seeds(600) {
        let image = program(seed, Mode::Supervisor);
        let (mut state, mut memory) = State::load(&image, &Config::default()).unwrap();
        let mut core = state.core().clone();
        furnish(&mut core, &mut state, &mut memory, &mut Random(seed));
        for (pc, _) in state.program.instructions() {
            checked.extend(check_next(&Core { pc, ..core.clone() }, &state, &mut memory));
        }
    }
    let is_interpreted = |op: &Op| {
        !matches!(op.spec().effect, Effect::System | Effect::SwapStack | Effect::Resume | Effect::Fault)
    };
    let missed =
        Vec::from_iter(Op::ALL.iter().copied().filter(is_interpreted).filter(|op| !checked.contains(op)));
    assert!(missed.is_empty(), "never ran: {missed:?}");
}

/// Gives the registers and the stack values with which most instructions complete.
fn furnish(core: &mut Core, state: &mut State, memory: &mut Memory, random: &mut Random) {
    let data_area = u64::from(core.registers.pointers[1]) + core.stack.data_offset();
    let Registers { wide, data, pointers } = &mut core.registers;
    for pointer in &mut pointers[2..] {
        *pointer = state.statics.make_object(memory, 12, 96).unwrap();
    }
    for value in &mut data[3..] {
        *value = [0, 1, 5, CODE_BASE, CONSTANT_BASE, HEAP_BASE + 64][random.between(0, 5) as usize];
    }
    wide.fill_with(|| random.next());
    (data[1], data[2]) = (12, 32);
    memory.write(data_area + u64::from(data[2] - WORD), WORD as u8, CODE_BASE.into());
}
