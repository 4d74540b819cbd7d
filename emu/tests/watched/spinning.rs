//! Cores that only wait for another, whose turns the JIT skips.

use tagfree_asm::{Executable, Input, link};
use tagfree_emu::{Config, Interest, Stop};
use tagfree_source::Source;

use crate::{ENGINES, Listener, load, state};

#[test]
fn skipped_turns_count_as_they_would_have() {
    let source = Source::new("spinning.s", include_str!("spinning.s"));
    let linked = link(&[Input::Source(&source)]).unwrap_or_else(|errors| panic!("{errors}"));
    let executable = Executable::read(linked.to_bytes()).unwrap();
    let mut config = Config::default();
    config.cores = 4;
    let sampling = "for opLOAD opJMP every 3000 collect pc core; send 0 stop;";
    for queries in [None, Some(sampling), Some("for opJMP always collect target; send 0 stop;")] {
        let queries = queries.map(|text| tagfree_rpa_asm::compile(&Source::new("test.rpa", text)).unwrap());
        let [expected, actual] = ENGINES.map(|engine| {
            let mut machine = load(executable.image(), &config, engine);
            if let Some(queries) = &queries {
                machine.attach(queries, 0).unwrap();
            }
            let mut listener = Listener { interests: vec![Interest::Messages; 2], ..Listener::default() };
            let states = Vec::from_iter(
                (1..=12).map(|part| (machine.run(&mut listener, part * 99_991), state(&machine))),
            );
            (machine.run(&mut listener, u64::MAX), states, state(&machine), listener)
        });
        assert!(matches!(expected.0, Stop::Exit(40_000..)), "{:?}", expected.0);
        assert!(expected == actual);
    }
}
