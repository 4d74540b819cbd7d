//! A class's interface changes with all that javac could copy from it or check against it, and with no more.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use tagfree_compiler::ClassSummary;

/// Each has an old and a new source for the class `C`, with `X` in place of the difference.
type Edit = (&'static str, [&'static str; 2]);

const MATTERS: &[Edit] = &[
    ("X class C {}", ["", "final"]),
    ("class C X {}", ["", "implements Cloneable"]),
    ("class C<T X> {}", ["", "extends Number"]),
    ("class C { java.util.List<X> list; }", ["String", "Integer"]),
    ("class C { static final long N = X; }", ["1", "2"]),
    ("class C { static final double N = X; }", ["0.0", "-0.0"]),
    ("class C { static final String S = X; }", ["\"\\ud800\"", "\"\\ud801\""]),
    ("class C { X void f() {} }", ["", "private"]),
    ("class C { void f(X a) {} }", ["int[]", "int..."]),
    ("class C { void f() throws X {} }", ["Error", "Exception"]),
    ("class C { @Deprecated(since = X) void f() {} }", ["\"1\"", "\"2\""]),
    ("@interface A { Class<?>[] value(); } @A({int.class, X.class}) class C {}", ["void", "String"]),
    ("@interface C { Thread.State f() default Thread.State.X; }", ["NEW", "BLOCKED"]),
    ("@interface A { char c(); } @interface C { A f() default @A(c = X); }", ["'a'", "'b'"]),
    ("sealed class C permits X {} final class A extends C {} final class B extends C {}", ["A, B", "B, A"]),
    (
        "record C(X) { public int a() { return a; } public int b() { return b; } }",
        ["int a, int b", "int b, int a"],
    ),
];

const DOES_NOT_MATTER: &[Edit] = &[
    ("class C { Object f() { return X; } static final int N = 70000; }", ["null", "new Object() {} + \"a\""]),
    ("class C { X }", ["", "private int a; private void f() {} static { System.gc(); }"]),
    ("class C { Object f() { return X; } }", ["null", "(Runnable) () -> {}"]),
];

/// The folder with the classes. Each version of each edit has a package of its own.
static CLASSES: LazyLock<PathBuf> = LazyLock::new(|| {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("class_summary");
    fs::create_dir_all(&root).unwrap();
    let mut javac = Command::new("javac");
    for (edit, (source, versions)) in MATTERS.iter().chain(DOES_NOT_MATTER).enumerate() {
        for (version, difference) in versions.iter().enumerate() {
            let (package, folder) = (package(edit, version), root.join(package(edit, version)));
            fs::create_dir_all(&folder).unwrap();
            fs::write(
                folder.join("C.java"),
                format!("package {package}; {}", source.replace('X', difference)),
            )
            .unwrap();
            javac.arg(folder.join("C.java"));
        }
    }
    let output = javac.args(["--release", "17"]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    root
});

fn package(edit: usize, version: usize) -> String {
    format!("edit{edit:02}_{version}")
}

/// A class file, as if it were in the package of the edit's first version.
fn class_file(edit: usize, version: usize, name: &str) -> Vec<u8> {
    let (own, first) = (package(edit, version), package(edit, 0));
    let mut bytes = fs::read(CLASSES.join(&own).join(format!("{name}.class"))).unwrap();
    for start in 0..bytes.len() {
        if bytes[start..].starts_with(own.as_bytes()) {
            bytes[start..][..first.len()].copy_from_slice(first.as_bytes());
        }
    }
    bytes
}

fn summary(edit: usize, version: usize, name: &str) -> ClassSummary {
    ClassSummary::parse(name, &class_file(edit, version, name)).unwrap()
}

#[test]
fn the_interface_changes_only_with_what_other_sources_can_see() {
    for (edit, source) in MATTERS.iter().chain(DOES_NOT_MATTER).enumerate() {
        let [old, new] = [0, 1].map(|version| summary(edit, version, "C").interface().unwrap().unwrap());
        assert_eq!(old != new, edit < MATTERS.len(), "{source:?}");
    }
}

#[test]
fn an_anonymous_class_has_a_source_but_no_interface() {
    let (class, package) = (summary(MATTERS.len(), 1, "C$1"), package(MATTERS.len(), 0));
    assert_eq!((class.package(), class.source_file(), class.has_main()), (&*package, Some("C.java"), false));
    assert_eq!(class.interface().unwrap(), None);
    let mentioned = [format!("{package}/C"), format!("{package}/C$1"), "java/lang/Object".to_owned()];
    assert_eq!(class.mentioned_classes().unwrap(), mentioned.into());
}

#[test]
fn damage_gives_an_error_and_never_a_panic() {
    let mut errors = 0;
    for edit in 0..MATTERS.len() {
        let whole = class_file(edit, 0, "C");
        for (position, byte) in (0..whole.len()).flat_map(|at| [0, 1, b'[', 0xff].map(|byte| (at, byte))) {
            let mut bytes = whole.clone();
            bytes[position] = byte;
            let read =
                ClassSummary::parse("C", &bytes).and_then(|it| it.interface().and(it.mentioned_classes()));
            errors += usize::from(read.is_err());
        }
    }
    assert!(errors > 0);
}
