//! Classes that were not compiled together, or not by javac.

use std::fs;

use super::class_writer::Piece::{Bytes, Pool};
use super::class_writer::{Class, PUBLIC_STATIC};
use super::opcodes::*;
use super::{assembly, javac, main_class, same_as_java};
use crate::java_suite::{Ending, Scratch, files_in, repository};

const FINAL: usize = 0x10;

/// The classes of `second` replace those of `first`, but for any whose name ends in `Stale`. Those whose names
/// start with `Gone` are removed.
fn with_changed_classes() -> Scratch {
    let scratch = Scratch::new();
    for (version, folder) in [("first", "classes"), ("second", "changed")] {
        let sources = files_in(&repository().join("tests/java_suite/compiler/linkage").join(version), "java");
        Ending::of(scratch.jdk("javac").args(["--release", "17", "-d", folder]).args(sources)).success();
    }
    for path in files_in(&scratch.path("changed"), "class") {
        let name = path.strip_prefix(scratch.path("changed")).unwrap().to_str().unwrap();
        if !name.ends_with("Stale.class") {
            fs::rename(&path, scratch.path("classes").join(name)).unwrap();
        }
    }
    for name in ["Gone", "GoneInterface"] {
        fs::remove_file(scratch.path(&format!("classes/{name}.class"))).unwrap();
    }
    scratch
}

pub fn changed_classes_throw_what_java_throws() {
    let output = same_as_java(&with_changed_classes());
    let errors = "NoClassDefFound NoSuchField NoSuchMethod IncompatibleClassChange AbstractMethod IllegalAccess \
                  Instantiation ClassCircularity";
    for error in errors.split(' ') {
        assert!(output.contains(&format!("java.lang.{error}Error")), "no {error}Error in:\n{output}");
    }
}

pub fn a_main_class_that_cannot_be_loaded_is_refused() {
    let scratch = with_changed_classes();
    for (class, phrase) in [
        ("ImplementsGone", "class GoneInterface is not on the class path"),
        ("ExtendsFinal", "class ExtendsFinal cannot inherit from final class NowFinal"),
        ("Circle", "Circle inherits from itself"),
    ] {
        scratch.run(&format!("compile classes --main {class} -o out")).failure(1, &[phrase]);
    }
}

/// Runs a `main` that can use some hand-made classes.
fn output_with(classes: &[(&str, Vec<u8>)], body: &str) -> String {
    let scratch = Scratch::new();
    for (name, bytes) in classes {
        scratch.write(&format!("classes/{name}.class"), bytes);
    }
    scratch.write("Main.java", main_class(body));
    javac(&scratch, "Main.java");
    same_as_java(&scratch)
}

/// Each method is the only one of its program that lets a number pass its type.
pub fn numbers_are_narrowed_as_in_java() {
    let mut class = Class::new("Narrow");
    for letter in ["Z", "B", "C", "S"] {
        let cut =
            class.method(format!("cut{letter}"), &format!("(I){letter}"), vec![Bytes(&[ILOAD_0, IRETURN])]);
        let code = vec![Bytes(&[ILOAD_0]), Pool(INVOKESTATIC, cut), Bytes(&[IRETURN])];
        class.method(format!("returned{letter}"), "(I)I", code);
        let field = class.field(PUBLIC_STATIC, letter, letter, None);
        let code = vec![Bytes(&[ILOAD_0]), Pool(PUTSTATIC, field), Pool(GETSTATIC, field), Bytes(&[IRETURN])];
        class.method(format!("stored{letter}"), "(I)I", code);
    }
    const BOOLEANS: u8 = 4;
    let code = &[ICONST_1, NEWARRAY, BOOLEANS, DUP, ICONST_0, ILOAD_0, BASTORE, ICONST_0, BALOAD, IRETURN];
    class.method("element", "(I)I", vec![Bytes(code)]);
    let same = class.method("same", "(B)B", vec![Bytes(&[ILOAD_0, IRETURN])]);
    class.method("passed", "(I)I", vec![Bytes(&[ILOAD_0]), Pool(INVOKESTATIC, same), Bytes(&[IRETURN])]);
    let classes = [("Narrow", class.finish(17))];
    for (methods, expected) in [
        ("returnedZ returnedB returnedC returnedS", "0 -46 57298 -8238 "),
        ("storedZ storedB storedC storedS", "0 -46 57298 -8238 "),
        ("element", "0 "),
        ("passed", "-46 "),
    ] {
        let print = |method| format!("System.out.print(Narrow.{method}(0x1DFD2) + \" \");");
        assert_eq!(output_with(&classes, &String::from_iter(methods.split(' ').map(print))), expected);
    }
}

fn with_constants(name: &'static str, release: usize) -> (&'static str, Vec<u8>) {
    let mut class = Class::new(name);
    let (one, large) = (class.int(1), class.int(300));
    let written = class.field(PUBLIC_STATIC | FINAL, "written", "I", Some(one));
    let small = class.field(PUBLIC_STATIC, "small", "B", Some(large));
    let add_one = || {
        vec![Pool(GETSTATIC, written), Bytes(&[ICONST_1, IADD]), Pool(PUTSTATIC, written), Bytes(&[RETURN])]
    };
    class.initializer(add_one());
    class.method("write", "()V", add_one());
    class.method(
        "read",
        "()I",
        vec![Pool(GETSTATIC, written), Pool(GETSTATIC, small), Bytes(&[IADD, IRETURN])],
    );
    (name, class.finish(release))
}

fn with_recipes() -> (&'static str, Vec<u8>) {
    const TYPE: &str = "(I)Ljava/lang/String;";
    let mut class = Class::new("Recipes");
    let constants = [
        class.int(42),
        class.constant(4, &1.5f32.to_be_bytes()),
        class.constant(5, &(1i64 << 40).to_be_bytes()),
        class.constant(6, &0.25f64.to_be_bytes()),
        class.class("[I"),
        class.string("\u{1}"),
    ];
    for (name, recipe, constants) in [
        ("all", "\u{1}-\u{2} \u{2} \u{2} \u{2} \u{2} \u{2}", &constants[..]),
        ("tooFew", "\u{1}\u{2}", &[]),
        ("tooMany", "\u{1}", &constants[..1]),
        ("unused", "none", &[]),
    ] {
        let site = class.concatenation(TYPE, recipe, constants);
        class.method(name, TYPE, vec![Bytes(&[ILOAD_0]), Pool(INVOKEDYNAMIC, site), Bytes(&[0, 0, ARETURN])]);
    }
    ("Recipes", class.finish(17))
}

/// Its method `sum` calls one of each name, and adds up their results.
fn with_odd_names() -> (&'static str, Vec<u8>) {
    let mut class = Class::new("Names");
    class.source_file(b"a \"b\\\n\xC0\x80;.kt");
    // Among them are a zero, two halves of surrogate pairs, and what looks like an overload's symbol.
    let names: [&[u8]; 9] = [
        b"a b",
        b"q\"\\\n#,",
        b"z\xC0\x80",
        b"z%00",
        b"\xED\xA0\x80",
        b"\xED\xA0\x81",
        b"1-x",
        b"f",
        b"f()I",
    ];
    let mut sum = vec![Bytes(&[ICONST_0])];
    for (number, name) in names.into_iter().enumerate() {
        let value = class.int(1 << number);
        let field = class.field(PUBLIC_STATIC, &format!("a \"field\"\n{number}"), "I", Some(value));
        let method = class.method(name, "()I", vec![Pool(GETSTATIC, field), Bytes(&[IRETURN])]);
        sum.extend([Pool(INVOKESTATIC, method), Bytes(&[IADD])]);
    }
    class.method("f", "()V", vec![Bytes(&[RETURN])]);
    sum.push(Bytes(&[IRETURN]));
    class.method("sum", "()I", sum);
    ("Names", class.finish(17))
}

pub fn constants_recipes_and_names_are_taken_as_in_java() {
    let classes = [with_constants("Old", 8), with_constants("New", 17), with_recipes(), with_odd_names()];
    let body = r#"Runnable[] uses = {
            () -> Old.write(), () -> New.write(), () -> Recipes.tooFew(1), () -> Recipes.tooMany(1), () -> Recipes.unused(1),
        };
        for (Runnable each : uses) {
            try { each.run(); } catch (LinkageError error) { System.out.print(error.getClass().getSimpleName() + " "); }
        }
        System.out.print(Old.read() + " " + New.read() + " " + Names.sum() + " " + Recipes.all(1));"#;
    let errors = format!("IllegalAccessError {}", "BootstrapMethodError ".repeat(3));
    assert_eq!(output_with(&classes, body), errors + "47 46 511 1-42 1.5 1099511627776 0.25 class [I \u{1}");
}

/// Under `-O0` nothing would remove a needless check.
pub fn javac_s_own_classes_pay_for_no_precaution() {
    let scratch = Scratch::new();
    scratch.write("Main.java", include_str!("linkage/Ordinary.java"));
    javac(&scratch, "Main.java");
    let assembly = assembly(&scratch, "-O0");
    for absent in ["notImplemented", "storeByte", "illegalAccess", "abstractMethod", "incompatibleClass"] {
        assert!(!assembly.contains(absent), "the program has {absent}");
    }
    let (_, getter) = assembly.split_once(".func Main$Late.get\n").unwrap();
    assert!(!getter.split_once(".endfunc").unwrap().0.contains("<ensure>"));
}
