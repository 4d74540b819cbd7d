//! Real programs are watched alike by the JIT, whenever its code happens to arrive, and by the interpreter.

use super::{Scratch, repository};

trials!(
    every_collector_takes_the_same_cycles,
    a_region_of_a_java_program_has_the_same_figures,
    the_debugger_stops_alike
);

fn sample(name: &str) -> String {
    repository().join(format!("samples/java/{name}.java")).display().to_string()
}

/// Gives the statistics.
fn compare(scratch: &Scratch, command: &str, arguments: &str) -> serde_json::Value {
    let [interpreted, compiled] = ["interp", "jit"].map(|engine| {
        let stdout =
            scratch.run(&format!("{command} --engine {engine} --stats stats.json -- {arguments}")).success();
        (stdout, scratch.statistics())
    });
    assert_eq!(interpreted, compiled, "{command}");
    compiled.1
}

fn every_collector_takes_the_same_cycles() {
    let (scratch, trees) = (Scratch::new(), sample("BinaryTrees"));
    for options in
        ["hw --heap 1M", "generational --heap 1M", "rpa --heap 2M", "replicating --heap 2M --cores 2"]
    {
        let statistics = compare(&scratch, &format!("run {trees} --timing --gc {options}"), "12");
        assert!(statistics["gc"]["collections"].as_u64().unwrap() > 2, "{options}");
    }
    compare(&scratch, &format!("run {trees} --gc rpa --heap 2M"), "13");
    compare(&scratch, &format!("profile {trees} --heap 2M"), "13");
}

fn a_region_of_a_java_program_has_the_same_figures() {
    let (scratch, trees) = (Scratch::new(), sample("BinaryTrees"));
    for gc in ["hw", "generational", "rpa", "replicating"] {
        let region = "--measure-from BinaryTrees.java:23#2 --measure-to BinaryTrees.java:23 --warm 1e5";
        let statistics =
            compare(&scratch, &format!("run {trees} --timing --gc {gc} --heap 1M {region}"), "12");
        let [from, to] = ["from", "to"].map(|end| statistics["region"][end].as_u64().unwrap());
        assert_eq!(statistics["instructions"], to - from, "{gc}");
        assert!(from > 1_000_000 && statistics["gc"]["collections"] != 0, "{gc}: {statistics}");
    }
}

/// Each command runs for long enough to be compiled.
const COMMANDS: &str = "break Slow.java:12\nrun\nnext\nnext\nwatch Slow.cell[0]\ncontinue\ncontinue\n\
    reverse-continue\ndelete\nbreak Slow.fib if n == 27\nreverse-continue\nnext\nnext\nreverse-finish\nstep\ndelete\n\
    finish\nnext\nreverse-next\nnext\nnext\nnext\nstep\nbt\ncontinue\n";

const SLOW: &str = "public class Slow {
    static int[] cell = new int[1];
    static Object kept;

    static int fib(int n) {
        if (n < 2) return n;
        int first = fib(n - 1);
        return first + fib(n - 2);
    }

    public static void main(String[] args) {
        int sum = fib(28);
        for (int i = 0; i < 2_000_000; i++) { sum += i * i; kept = new int[4]; }
        for (int i = 1; i <= 2_000_000; i++) { kept = new int[4]; if (i % 900_000 == 0) cell[0] = i; }
        java.util.Arrays.sort(new java.util.Random(1).ints(50_000).toArray());
        System.out.println(sum);
    }
}
";

fn the_debugger_stops_alike() {
    let scratch = Scratch::new();
    scratch.write("Slow.java", SLOW).write("commands", COMMANDS);
    let [interpreted, compiled] = ["interp", "jit"].map(|engine| {
        scratch.run(&format!("debug Slow.java --heap 1M --engine {engine} -x commands")).success()
    });
    assert_eq!(interpreted, compiled);
    assert!(compiled.contains("New value = 1800000"), "{compiled}");
}
