//! A debugger's breakpoints, watchpoints and steps over calls.

use std::collections::BTreeSet;
use std::sync::Arc;

use tagfree_emu::inspect::{Inspector, Quiet, Triggers, Watch};
use tagfree_emu::{Registers, Stop};
use tagfree_isa::Image;
use tagfree_isa::layout::{CODE_BASE, WORD};

use crate::queries::queries;
use crate::random_program::{Mode, Random, program, seeds};
use crate::{ENGINES, Listener, config, load, state};

fn addresses(random: &mut Random, image: &Image, most: i32) -> Arc<[u32]> {
    let count = random.between(0, most);
    let mut address = |_| CODE_BASE + WORD * random.between(0, image.code.len() as i32 - 1) as u32;
    BTreeSet::from_iter((0..count).map(&mut address)).into_iter().collect()
}

/// Some cells of the objects in the registers, the stack among them.
fn watches(random: &mut Random, inspector: &Inspector) -> Vec<Watch> {
    let (pointers, count) = (inspector.core(0).registers.pointers, random.pick(&[0, 1, 1, 6]));
    let watch = |_| {
        let object = inspector.object(pointers[random.between(1, 6) as usize])?;
        let cell = match random.one_in(2) {
            true => object.pointer(random.between(0, 3) as u32),
            false => object.data(random.between(0, 24) as u32, random.pick(&[1, 4, 8])),
        };
        let kind = random.pick(&[Watch::Cell as fn(_, _) -> _, Watch::Writes]);
        Some(kind(inspector.identify(object.address), cell?))
    };
    (0..count).filter_map(watch).collect()
}

#[test]
fn random_points_stop_at_the_same_steps() {
    let (mut at_places, mut touches) = (0, 0);
    for seed in seeds(60) {
        let (image, mut random, is_timed) =
            (program(seed, Mode::User), Random(!seed), seed.is_multiple_of(4));
        let config = config(&mut random, is_timed);
        let mut machines = ENGINES.map(|engine| load(&image, &config, engine));
        if seed.is_multiple_of(5) {
            let queries = queries(&mut random, is_timed);
            machines.iter_mut().for_each(|machine| _ = machine.attach(&queries, seed).unwrap());
        }
        let mut inspectors = machines.each_mut().map(Inspector::new);
        let starts = inspectors.each_ref().map(|inspector| inspector.checkpoint(None).unwrap());
        for _ in 0..4 {
            inspectors.iter_mut().for_each(|it| it.run(&mut Listener::default(), it.steps() + 700));
            let mut triggers = Triggers::default();
            triggers.breakpoints = addresses(&mut random, &image, 2);
            triggers.watches = watches(&mut random, &inspectors[0]);
            (triggers.faults, triggers.collections) = (random.one_in(8), random.one_in(4));

            let (stack, exceptions) = (inspectors[0].core(0).registers, addresses(&mut random, &image, 1));
            let floor = stack.data[2] + random.between(0, 2000) as u32;
            let is_below = |registers: &Registers| {
                registers.pointers[1] == stack.pointers[1] && registers.data[2] < floor
            };
            let is_exception =
                |pc, registers: &Registers| exceptions.contains(&pc) && registers.data[3] % 2 == 1;
            let places = |_, pc, registers: &Registers| {
                is_exception(pc, registers) || is_below(registers) && pc % 28 == 0
            };
            let quiet = |_, _, registers: &Registers| {
                let quiet = Quiet::above(if registers.pointers[1] == stack.pointers[1] { floor } else { 0 });
                let quiet = if exceptions.is_empty() { quiet } else { quiet.except(Arc::clone(&exceptions)) };
                (!is_below(registers)).then_some(quiet)
            };
            if random.one_in(2) {
                (triggers.places, triggers.quiet) = (Some(&places as _), Some(&quiet as _));
            }
            // From the start, the watched objects have yet to be made.
            if random.one_in(3) {
                inspectors.iter_mut().zip(&starts).for_each(|(inspector, start)| inspector.restore(start));
            }
            for _ in 0..25 {
                let until = inspectors[0].steps() + random.between(1, 2000) as u64;
                let [expected, actual] = inspectors.each_mut().map(|inspector| {
                    let events = inspector.watch(&mut Listener::default(), until, &triggers);
                    let is_set_off = !events.touches.is_empty() || events.fault.is_some() || events.collected;
                    let events = is_set_off.then_some((events.step, events.pc, events.touches, events.fault));
                    (inspector.steps(), events, inspector.end().cloned(), state(inspector.machine()))
                });
                assert_eq!(expected, actual, "seed {seed}");
                at_places += u32::from(expected.0 < until && expected.1.is_none() && expected.2.is_none());
                touches += expected.1.map_or(0, |(_, _, touches, _)| touches.len());
            }
        }
    }
    assert!(at_places > 500 && touches > 100, "only {at_places} stops at places, and {touches} touches");
}

#[test]
fn a_machine_s_own_breakpoints_stop_it_at_the_same_instructions() {
    let mut hits = 0;
    for seed in seeds(15) {
        let (image, mut random) = (program(seed, Mode::User), Random(!seed));
        let config = config(&mut random, seed.is_multiple_of(2));
        let mut machines = ENGINES.map(|engine| load(&image, &config, engine));
        for _ in 0..3 {
            let addresses = addresses(&mut random, &image, 3);
            machines.iter_mut().for_each(|machine| machine.set_breakpoints(&addresses));
            for _ in 0..30 {
                let limit = machines[0].instructions() + 1000;
                let [expected, actual] =
                    machines.each_mut().map(|it| (it.run(&mut Listener::default(), limit), state(it)));
                assert_eq!(expected, actual, "seed {seed}");
                assert!(expected.0 != Stop::Breakpoint || addresses.contains(&machines[0].pc()));
                hits += u32::from(expected.0 == Stop::Breakpoint);
            }
        }
    }
    assert!(hits > 200, "only {hits} breakpoints were hit");
}
