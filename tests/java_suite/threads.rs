//! What the scheduler promises beyond a program's output.

use super::cases::{classes_of, compile_each};
use super::{Ending, Scratch, repository};

trials!(a_deadlock_is_reported_with_each_stack, both_engines_keep_one_schedule);

const FAULTED: i32 = 134;

fn run(scratch: &Scratch, source: &str, options: &str) -> Ending {
    let source = repository().join(source);
    compile_each(std::slice::from_ref(&source));
    Ending::of(scratch.tagfree("run").arg(classes_of(&source)).args(options.split(' ')))
}

fn a_deadlock_is_reported_with_each_stack() {
    let scratch = Scratch::new();
    let stuck = |options: &str| run(&scratch, "tests/java_suite/Stuck.java", options);
    let cycle = [
        "\"left\" waits to lock a java.lang.StringBuilder, held by \"right\"\n\tat Stuck.cross(Stuck.java:",
        "\"right\" waits to lock a java.lang.Class, held by \"left\"\n\tat Stuck.cross(Stuck.java:",
        "\"main\" waits to be notified on a java.lang.Thread\n",
        "\tat Stuck.main(Stuck.java:",
    ];
    for cores in ["--cores=1", "--cores=3"] {
        stuck(&format!("{cores} -- cycle")).failure(FAULTED, &cycle);
        stuck(&format!("{cores} -- cycle ticking")).failure(FAULTED, &cycle);
        stuck(&format!("{cores} -- pool")).failure(FAULTED, &["\"pool-1-thread-1\" waits"]);
    }
    stuck("-- alone").failure(FAULTED, &["Deadlock", "\"main\" waits", "\tat Stuck.main(Stuck.java:"]);
}

fn both_engines_keep_one_schedule() {
    let scratch = Scratch::new();
    for cores in ["--cores=1", "--cores=3"] {
        let [jit, interpreter] = ["--engine=jit", "--engine=interp"].map(|engine| {
            let options = format!("{cores} {engine} --heap=1M --stats=stats.json");
            let output = run(&scratch, "tests/java_suite/Race.java", &options).success();
            (output, scratch.statistics()["instructions"].as_u64().unwrap())
        });
        assert_eq!(jit, interpreter);
        assert!(jit.0.starts_with("interleaved true"), "{}", jit.0);
    }
}
