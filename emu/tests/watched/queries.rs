//! RPA's queries, which the JIT compiles into the instructions that they select.

use tagfree_emu::Interest;
use tagfree_isa::rpa::{Entry, Field, Group, Queries, QueryInstruction, Test};

use crate::random_program::{Mode, Random, program, seeds};
use crate::{ENGINES, Listener, config, load, state};

fn instruction(random: &mut Random) -> QueryInstruction {
    let mut candidates = std::iter::repeat_with(|| [random.next() as u32 >> 6, random.next() as u32 >> 3]);
    let mut instruction = candidates.find_map(QueryInstruction::decode).unwrap();
    for comparison in &mut instruction.comparisons {
        if random.one_in(3) || comparison.test == Test::Sample && random.one_in(2) {
            comparison.test = Test::Always;
        }
    }
    instruction.immediate = random.pick(&[0, 1, 3, 72, 0xff, 0xffff, instruction.immediate]);
    let send = random.one_in(2).then(|| random.between(0, 15) as u8);
    QueryInstruction { skip: random.between(0, 2) as u8, send, ..instruction }
}

pub fn queries(random: &mut Random, is_timed: bool) -> Queries {
    let mut queries = Queries::default();
    queries.instructions = (0..random.between(0, 12)).map(|_| instruction(random)).collect();
    let known = Vec::from_iter(Field::ALL.iter().copied().filter(|field| is_timed || !field.needs_timing()));
    let periods = random.pick(&[&[1][..], &[1], &[1, 2, 50], &[40, 3000, 65_536]]);
    // A table that has only these fields can be answered from a tally.
    let is_plain = random.one_in(3);
    for group in Group::all() {
        let choice = if is_plain || random.one_in(4) {
            &[Field::Pc, Field::Instruction, Field::Taken][..]
        } else {
            &known
        };
        let fields = Vec::from_iter((0..random.between(1, 7)).map(|_| random.pick(choice)));
        if random.one_in(2) {
            queries
                .entries
                .insert(group, Entry::new(random.pick(periods), &fields, random.between(0, 3) as u8));
        }
    }
    queries
}

#[test]
fn random_queries_make_the_same_records() {
    use Interest::*;
    let (mut totals, mut messages) = (0, 0);
    for seed in seeds(90) {
        let (image, mut random, is_timed) =
            (program(seed, Mode::User), Random(!seed), seed.is_multiple_of(3));
        let config = config(&mut random, is_timed);
        let interests = (0..3).map(|_| random.pick(&[Nothing, Totals, Messages, Machine])).collect();
        let listener = Listener { interests, ..Listener::default() };
        let (mut runs, mut limit) =
            (ENGINES.map(|engine| (load(&image, &config, engine), listener.clone())), 0);
        for stretch in 0..6 {
            // The second table comes when code has been compiled for the first.
            if stretch % 3 == 0 {
                let queries = queries(&mut random, is_timed);
                runs.iter_mut().for_each(|(machine, _)| _ = machine.attach(&queries, seed).unwrap());
            }
            limit += random.between(200, 3000) as u64;
            let [expected, actual] =
                runs.each_mut().map(|(machine, listener)| (machine.run(listener, limit), state(machine)));
            let [(_, heard), (_, also_heard)] = &runs;
            let difference =
                heard.messages.iter().zip(&also_heard.messages).find(|(one, other)| one != other);
            assert_eq!(difference, None, "seed {seed}");
            assert_eq!(expected, actual, "seed {seed}");
            assert!(heard == also_heard, "seed {seed}");
        }
        (totals, messages) = (totals + runs[0].1.totals.len(), messages + runs[0].1.messages.len());
    }
    assert!(totals > 1000 && messages > 10_000, "only {totals} totals and {messages} messages were compared");
}
