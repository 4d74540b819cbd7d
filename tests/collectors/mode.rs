//! Collector mode itself, with collectors of a few instructions.

use tagfree_asm::{Executable, Input, link};
use tagfree_emu::Stop;
use tagfree_isa::Cause;
use tagfree_source::Source;

use crate::{MODES, build, run};

/// Links a program that has a collector of its own, written by hand.
fn with_own_collector(text: &str) -> Executable {
    let linked =
        link(&[Input::Source(&Source::new("a.s", text))]).unwrap_or_else(|errors| panic!("{errors}"));
    Executable::read(linked.to_bytes()).unwrap()
}

#[test]
fn the_verifier_finds_what_a_collector_breaks() {
    // The program has two objects, in p2 and p3, and the first points to the second.
    let text = |damage: &str| {
        format!(
            "_start:\n alloc p2, 1, 4\n alloc p3, 1, 4\n sp p3, p2[0]\n sys collect\n sys exit
            _collector:\n getc d3, cause\n bnez d3, 1f\n li d3, 0x40001000\n setc alloc_top, d3\n eret
            1: bnei d3, 2, 2f\n push p2\n addr d6, p2\n addr d7, p3
            li d3, 2\n sys report\n {damage}\n li d3, 3\n sys report\n pop p2\n 2: eret"
        )
    };
    let stressed = |damage| run(&with_own_collector(&text(damage)), |config| config.stress = Some(0)).0;
    assert_eq!(stressed(""), Stop::Exit(0));
    for (damage, finding) in [
        ("sw.raw d6, [d7 + 12]", "changed byte 12"),
        ("sw.raw d0, [d6 + 8]", "changed which object"),
        ("sw.raw d6, [d6 + 8]", "changed which object"),
        ("addi d7, d7, 4\n sw.raw d7, [d6 + 8]", "where no object starts"),
        ("li d3, 4\n mov d4, d7\n li d5, 16\n sys report", "where no object starts"),
        ("li d3, 12\n sw.raw d3, [d7 + 4]", "is impossible"),
    ] {
        let stop = stressed(damage);
        assert!(
            matches!(&stop, Stop::HeapCheck(error) if error.to_string().contains(finding)),
            "{damage}: {stop:?}"
        );
    }
}

#[test]
fn no_interrupt_falls_inside_a_barrier() {
    // Exits with the number of interrupts, of 100, that came while d5 and d6 differed.
    let text = |barriers: u32| {
        format!(
            "_collector:\n li d3, {barriers}\n setc barriers, d3\n eret
            _boot:\n la d3, tick\n setc vector, d3\n la d3, work\n setc epc, d3\n li d9, 100\n j 2f
            tick:\n sub d3, d5, d6\n add d8, d8, d3\n addi d9, d9, -1\n bnez d9, 2f\n mov d3, d8\n sys exit
            2: addi d3, d9, 1000\n setc timer, d3\n eret
            work:\n addi d5, d5, 1\n addi d7, d6, 1 @2\n mov d6, d7 @2\n j work"
        )
    };
    for mode in &MODES[..3] {
        assert_eq!(run(&with_own_collector(&text(1)), mode).0, Stop::Exit(0));
        assert!(matches!(run(&with_own_collector(&text(0)), mode).0, Stop::Exit(20..)));
    }
}

#[test]
fn only_the_collector_has_the_collectors_powers() {
    for (line, cause) in [
        ("_start:\n addr d3, p2 @2", Cause::Privileged),
        ("_boot:\n li d3, 1\n setc barriers, d3", Cause::BadOperand),
        ("_boot:\n li d3, 0x40001000\n setc alloc_top, d3", Cause::BadOperand),
    ] {
        let stop = run(&build(line, "--gc semispace"), |_| {}).0;
        assert!(matches!(stop, Stop::Fault(fault) if fault.cause == cause), "{line}: {stop:?}");
    }
    let (stop, statistics) =
        run(&build("_start:\n li d3, 1\n sys report\n sys exit", "--gc semispace"), |_| {});
    assert_eq!((stop, statistics.gc.collections), (Stop::Exit(-5), 0));
}
