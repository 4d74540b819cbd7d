//! Regions compile for every host that the JIT supports, whichever of them runs the tests.

use cranelift_codegen::isa;
use rustc_hash::FxHashSet;
use tagfree_isa::layout::{CODE_BASE, WORD};
use tagfree_source::Source;

use super::checks::{AccessKind, Checks, Watches};
use super::feedback::Feedback;
use super::gates;
use super::meters::Meter;
use super::region::{Code, Region};
use super::settings::{Recorder, Settings};
use super::totals::Totals;
use super::translate::translate;
use crate::config::Parameters;
use crate::engines::host_code::Generator;
use crate::observers::rpa::{GUEST, Interest};
use crate::random_program::{Mode, program, seeds};
use crate::state::program::Program;
use crate::stop::Warning;

/// With all that can be compiled in, but for the cycle model.
fn watched() -> (Settings, Checks) {
    let query =
        "for opSTORE opJMP opBRANCH always collect op1 address; if op1 <> 0 then send 3 stop else stop;";
    let queries = tagfree_rpa_asm::compile(&Source::new("test.rpa", query)).unwrap();
    let mut watches = Watches::default();
    watches.add(AccessKind { writes: true, on_stack: None, is_pointer: None });
    watches.ranges = 2;
    let settings = Settings {
        alloc_lists: true,
        stack_bounds: true,
        sampled: u32::MAX,
        recorders: vec![Recorder { table: GUEST, cores: 1, queries, interest: Interest::Nothing }],
        has_tally: true,
        cores: 2,
        watches: Some(watches),
        ..Settings::default()
    };
    let marks = [7, 11].map(|step| (0..100).step_by(step).map(|index| CODE_BASE + index * WORD).collect());
    (settings, Checks { marks, watches })
}

fn compile_random_regions(target: &str) {
    let mut generator = Generator::for_target(isa::lookup_by_name(target).unwrap(), true).unwrap();
    let (watched, checks) = watched();
    let timed = Settings { timing: Some(Parameters::default()), beside_coprocessor: true, ..watched.clone() };
    let kinds = [(Mode::User, Settings::default()), (Mode::Supervisor, watched), (Mode::User, timed)];
    for (_, settings) in &kinds {
        for gate in [gates::enter, gates::resume, gates::hand_over] {
            generator.compile(|isa| gate(isa, &Meter::all(settings))).unwrap();
        }
    }
    for (seed, (mode, settings)) in seeds(36).zip(kinds.iter().cycle()) {
        let program = Program::new(&program(seed, *mode)).unwrap();
        let (feedback, full) = (Feedback::new(&program, true), FxHashSet::default());
        let (code, checks) = (
            Code { program: &program, settings, feedback: &feedback, full: &full },
            settings.watches.map(|_| &checks),
        );
        for (entry, _) in program.instructions().step_by(16) {
            let region = Region::find(code, entry);
            let compiled =
                generator.compile(|isa| translate(code, &region, checks, &mut Totals::default(), isa));
            assert_eq!(compiled.err(), None, "seed {seed}, at {entry:#x}");
        }
    }
}

#[test]
fn random_regions_compile_for_aarch64() {
    compile_random_regions("aarch64");
}

#[test]
fn random_regions_compile_for_the_first_x86_64() {
    compile_random_regions("x86_64");
}

#[test]
fn a_generator_goes_on_after_it_has_failed() {
    let mut generator = Generator::new(true).unwrap();
    let without_end = |isa: &dyn isa::TargetIsa| {
        let mut function = gates::enter(isa, &[]);
        let last = function.layout.last_inst(function.layout.entry_block().unwrap()).unwrap();
        function.layout.remove_inst(last);
        function
    };
    assert!(matches!(generator.compile(without_end), Err(Warning::NotCompiled(_))));
    assert!(matches!(generator.compile(|_| panic!("a broken translator")), Err(Warning::NotCompiled(_))));
    assert_eq!(generator.compile(|isa| gates::enter(isa, &[])).err(), None);
}
