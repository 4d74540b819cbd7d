//! Regions compile for every host that the JIT supports, whichever of them runs the tests.

use cranelift_codegen::isa;
use rustc_hash::FxHashSet;

use super::branches::Branches;
use super::region::{Code, Region};
use super::translate::translate;
use super::{Settings, gates};
use crate::engines::host_code::Generator;
use crate::random_program::{Mode, program, seeds};
use crate::state::program::Program;
use crate::stop::Warning;

fn compile_random_regions(target: &str) {
    let mut generator = Generator::for_target(isa::lookup_by_name(target).unwrap(), true).unwrap();
    generator.compile(gates::enter).unwrap();
    generator.compile(gates::resume).unwrap();
    let everything = Settings { profiled: u32::MAX, recorded: 1, alloc_lists: true, stack_bounds: true };
    for seed in seeds(40) {
        let (mode, settings) =
            [(Mode::User, Settings::default()), (Mode::Supervisor, everything)][seed as usize % 2];
        let program = Program::new(&program(seed, mode)).unwrap();
        let (branches, full) = (Branches::new(&program), FxHashSet::default());
        for (entry, _) in program.instructions().step_by(12) {
            let region =
                Region::find(Code { program: &program, settings, branches: &branches, full: &full }, entry);
            let compiled = generator.compile(|isa| translate(&program, &region, isa));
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
        let mut function = gates::enter(isa);
        let last = function.layout.last_inst(function.layout.entry_block().unwrap()).unwrap();
        function.layout.remove_inst(last);
        function
    };
    assert!(matches!(generator.compile(without_end), Err(Warning::NotCompiled(_))));
    assert!(matches!(generator.compile(|_| panic!("a broken translator")), Err(Warning::NotCompiled(_))));
    assert_eq!(generator.compile(gates::enter).err(), None);
}
