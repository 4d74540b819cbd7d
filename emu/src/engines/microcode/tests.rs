//! The stepper and translated microcode agree on any microprogram, and neither harms the host.

use std::fmt;
use std::sync::Arc;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use proptest::{collection, option};
use tagfree_gcucode::{
    Action, Addressing, Compute, Condition, Control, MicroAddress, MicroInstruction, Microprogram, Operand,
    Operation, Place, Register, Test, Transfer,
};
use tagfree_isa::Image;
use tagfree_isa::layout::{CODE_BASE, HEAP_BASE, STATIC_BASE};

use super::*;
use crate::config::{Config, Parameters};
use crate::state::State;
use crate::state::coprocessor::Spaces;

const WORDS: MicroAddress = 12;
/// Both semispaces lie in this many bytes, so that most stores do.
const ARENA: u32 = 1024;

/// Two general registers, and the wired ones, of which several start as addresses.
fn register() -> impl Strategy<Value = Register> + Clone {
    (Register::GENERAL - 2..Register::COUNT).prop_map(Register::new)
}

fn operand() -> impl Strategy<Value = Operand> {
    let constant = prop_oneof![0..40u32, select(&[STATIC_BASE - 1, STATIC_BASE, 1 << 31, u32::MAX][..])];
    prop_oneof![register().prop_map(Operand::Register), constant.prop_map(Operand::Constant)]
}

fn transfer() -> impl Strategy<Value = Transfer> {
    let addressing =
        prop_oneof![Just(Addressing::Advance), (-32..32i8).prop_map(|at| Addressing::Offset(at * 4))];
    let place = (register(), option::of(register()), register(), addressing)
        .prop_map(|(first, second, base, addressing)| Place { first, second, base, addressing });
    let index = Register::new(0);
    prop_oneof![
        2 => place.clone().prop_map(Transfer::Load),
        1 => place.clone().prop_map(Transfer::LockedLoad),
        3 => place.prop_map(Transfer::Store),
        1 => (register(), register()).prop_map(|(value, index)| Transfer::ReadRoot { value, index }),
        1 => register().prop_map(move |value| Transfer::WriteRoot { value, index }),
    ]
}

fn word() -> impl Strategy<Value = MicroInstruction> {
    use Operation::*;
    use Test::*;
    let operation = select(&[Add, Subtract, And, Or, Xor, ShiftLeft, ShiftRight][..]);
    let compute = (register(), option::weighted(0.8, (register(), operation)), operand())
        .prop_map(|(target, left, right)| Compute { target, left, right });
    let test = select(&[Equal, NotEqual, Below, AtMost, Above, AtLeast, AnyBit][..]);
    let condition =
        (register(), test, operand()).prop_map(|(left, test, right)| Condition { left, test, right });
    let action = prop_oneof![
        4 => (0..WORDS).prop_map(Action::Goto),
        3 => (0..WORDS).prop_map(Action::Call),
        3 => select(&[Action::Return, Action::Return, Action::Resume, Action::Halt][..]),
    ];
    let control = (option::weighted(0.8, condition), action)
        .prop_map(|(condition, action)| Control { condition, action });
    (
        option::of(transfer()),
        option::of(compute),
        any::<bool>(),
        prop::bool::weighted(0.1),
        option::of(control),
    )
        .prop_map(|(transfer, compute, unlock, release, control)| MicroInstruction {
            transfer,
            compute,
            unlock,
            release,
            control,
        })
}

fn microprogram() -> impl Strategy<Value = Arc<Microprogram>> {
    collection::vec(word(), usize::from(WORDS)).prop_map(|mut words| {
        let halt = Control { condition: None, action: Action::Halt };
        words.push(MicroInstruction { control: Some(halt), ..MicroInstruction::default() });
        Arc::new(Microprogram::new(words, Some(0)).unwrap())
    })
}

fn start(program: &Arc<Microprogram>, budget: u64) -> (Coprocessor, Memory) {
    let mut memory = Memory::new(&Image::default()).unwrap();
    for offset in (0..ARENA).step_by(4) {
        memory.set_word(HEAP_BASE + offset, HEAP_BASE + offset * 13 % ARENA);
    }
    let middle = HEAP_BASE + ARENA / 2;
    let spaces =
        Spaces { from: HEAP_BASE..middle, to: middle..HEAP_BASE + ARENA, static_top: HEAP_BASE + 64 };
    (Coprocessor::new(Arc::clone(program), spaces, vec![HEAP_BASE + 8, 0, 7], budget), memory)
}

/// All that a cycle leaves behind, if the stepper takes the first `steps_left` steps.
fn outcome(program: &Arc<Microprogram>, budget: u64, steps_left: u64) -> impl PartialEq + fmt::Debug {
    let (mut coprocessor, mut memory) = start(program, budget);
    let mut microcode = Microcode { steps_left, ..Microcode::new(true) };
    let result = microcode.finish(&mut coprocessor, &mut memory);
    assert!(steps_left > 0 || microcode.translation.is_some(), "the microprogram was not translated");
    assert_eq!((memory.read(0, 8), memory.read((STATIC_BASE - 8).into(), 8)), (0, 0));

    // Host code notices the watchdog a few words late, which matters to nobody, since the machine stops.
    let remains = (result != Err(MicroFault::Watchdog))
        .then(|| (memory.bytes(HEAP_BASE.into(), ARENA as usize).to_vec(), coprocessor.roots.clone()));
    let result = result.map(|()| coprocessor.get(Register::FREE)).map_err(|fault| coprocessor.explain(fault));
    (result, coprocessor.steps, remains)
}

/// The coprocessor and its clock at each of some times, and then memory.
fn timed_outcome(program: &Arc<Microprogram>, budget: u64, translates: bool) -> impl PartialEq + fmt::Debug {
    let (mut coprocessor, mut memory) = start(program, budget);
    let (state, _) =
        State::load(&Image { code: vec![0], entry: CODE_BASE, ..Image::default() }, &Config::default())
            .unwrap();
    let (mut timing, mut microcode) =
        (Timing::new(&Parameters::default(), &state).unwrap(), Microcode::new(true));
    let (mut seen, mut fault) = (Vec::new(), None);
    for until in (0..40).map(|round| round * round) {
        while *timing.coprocessor_time() < until && !coprocessor.halted && fault.is_none() {
            if translates {
                microcode.run_timed(&mut coprocessor, &mut memory, &mut timing, until);
                assert!(microcode.timed.is_some(), "the microprogram was not translated");
            }
            if *timing.coprocessor_time() < until {
                fault =
                    coprocessor.step(&mut memory).map(|traffic| timing.on_micro_instruction(traffic)).err();
            }
        }
        let Coprocessor { registers, position, lock, steps, .. } = coprocessor;
        seen.push((registers, position, lock, steps, *timing.coprocessor_time()));
    }
    (seen, fault, memory.bytes(HEAP_BASE.into(), ARENA as usize).to_vec())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn random_microcode_runs_alike_stepped_and_translated(
        program in microprogram(),
        budget in prop_oneof![0..20u64, Just(2000)],
        steps_left in 1..8u64,
    ) {
        let stepped = outcome(&program, budget, u64::MAX);
        prop_assert_eq!(&outcome(&program, budget, 0), &stepped);
        prop_assert_eq!(&outcome(&program, budget, steps_left), &stepped);
    }

    #[test]
    fn random_microcode_takes_the_same_cycles_stepped_and_translated(
        program in microprogram(),
        budget in prop_oneof![0..20u64, Just(2000)],
    ) {
        prop_assert_eq!(timed_outcome(&program, budget, true), timed_outcome(&program, budget, false));
    }
}
