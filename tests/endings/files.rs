//! What a guest may do with files: `--read-only`, and the limit on open ones.

use crate::Shell;

/// Makes a system call on a path, and leaves its result in `d3`.
fn call(syscall: &str, first: u32, path: &str) -> String {
    let stores: String =
        path.bytes().zip(0..).map(|(byte, at)| format!("li d3, {byte}\nsb d3, p2[{at}]\n")).collect();
    format!("alloc p2, 0, 32\n{stores}li d3, {first}\nli d4, 0\nli d5, {}\nsys {syscall}\n", path.len())
}

#[test]
fn a_read_only_guest_changes_nothing() {
    const DENIED: i32 = 2;
    let reopened = |syscall| call("open", 3, "old") + &format!("bltz d3, end\nsys {syscall}\n");
    let mut attempts = vec![
        (call("remove", 0, "old"), DENIED),
        (call("remove", 0, "folder"), DENIED),
        (call("make_folder", 0, "new"), DENIED),
        (call("rename", 3, "oldnew"), DENIED),
        (reopened("truncate"), DENIED),
        (reopened("write"), DENIED),
        (call("remove", 0, "new"), 1),
        (call("make_folder", 0, "folder"), 3),
        (call("open", 1, "old"), 0),
        (call("list", 0, "folder"), 0),
    ];
    attempts.extend([2, 3, 10, 16, 17].map(|flags| (call("open", flags, "old"), DENIED)));
    attempts.extend([6, 20, 34].map(|flags| (call("open", flags, "new"), DENIED)));
    for (code, error) in attempts {
        let program = format!("_start: {code}end: bltz d3, 1f\nexit 0\n1: neg d3, d3\nsys exit");
        let shell = Shell::with(&[("a.s", &program), ("old", "text"), ("script", "run")]);
        shell.run("mkdir folder", 0);
        let before = shell.contents();
        shell.run("tagfree run a.s --read-only", error);
        shell.run("tagfree profile a.s --read-only", error);
        shell.run("tagfree debug a.s --read-only -x script", 0);
        assert_eq!(shell.contents(), before, "{code}");
        shell.run("tagfree run a.s", if error == DENIED { 0 } else { error });
    }
}

#[test]
fn a_guest_that_leaks_files_is_told_so_and_keeps_its_statistics() {
    for opening in [call("open", 1, "a.s"), call("list", 0, ".")] {
        let program = format!(
            "_start: addi d8, d8, 1\n{opening}bgez d3, _start\nmov d9, d3\nli d4, 1001\nbne d8, d4, 1f\n\
             print \"1000\"\n1: neg d3, d9\nsys exit"
        );
        let shell = Shell::with(&[("a.s", &program), ("script", "run")]);
        assert_eq!(shell.run("ulimit -n 1024; tagfree run a.s", 10)[0], "1000");
        for (line, status) in [("run a.s", 10), ("profile a.s --folded f", 10), ("debug a.s -x script", 0)] {
            shell.run(&format!("rm -f s t; ulimit -n 40; tagfree {line} --stats s --timeline t"), status);
            assert_eq!(shell.json("s")["stop"]["status"], 10, "{line}");
            assert!(shell.json("t")["traceEvents"].is_array());
        }
    }
}
