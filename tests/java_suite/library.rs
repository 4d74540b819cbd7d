//! The class library as a whole.

use std::collections::BTreeSet;
use std::fs;

use tagfree_abi::debug_info::{self, Record};
use tagfree_compiler::ClassSummary;

use super::{Ending, Scratch, files_in, repository};

trials!(
    has_no_warning_and_lacks_nothing,
    hello_is_small_and_has_no_scheduler,
    assembly_knows_where_the_fields_are
);

/// javac takes a class that the library lacks from the JDK, so only the class files show the gap. A member
/// that one of its own classes lacks is an error in javac.
fn has_no_warning_and_lacks_nothing() {
    let scratch = Scratch::new();
    // The embedded sources include those that are generated.
    for file in tagfree_runtime::java() {
        scratch.write(&format!("library/{}", file.path), file.text);
    }
    let root = scratch.path("library");
    let mut javac = scratch.jdk("javac");
    javac.args(["-Xlint:all,-options", "-Werror", "-source", "17", "-target", "17", "-encoding", "UTF-8"]);
    javac.args(["-XDstringConcat=inline", "--limit-modules", "java.base", "-d", "out", "--patch-module"]);
    Ending::of(javac.arg(format!("java.base={}", root.display())).args(files_in(&root, "java"))).success();

    let (mut gaps, mut declarations) = (BTreeSet::new(), String::new());
    for path in files_in(&scratch.path("out"), "class") {
        let class = ClassSummary::parse(&path.display().to_string(), &fs::read(&path).unwrap()).unwrap();
        for (member, flags) in class.modifiers().unwrap() {
            declarations += &format!("{} {member} {flags}\n", class.name());
        }
        for name in class.mentioned_classes().unwrap() {
            // The compiler replaces lambdas and records' methods, and never links what would make them.
            if !name.starts_with("java/lang/invoke/")
                && name != "java/lang/runtime/ObjectMethods"
                && !scratch.path(&format!("out/{name}.class")).exists()
            {
                gaps.insert(format!("{} refers to {name}", class.name()));
            }
        }
    }
    assert!(gaps.is_empty(), "{gaps:#?}");

    // A program is linked against the library's modifiers, so they must allow all that the JDK's do.
    let input = fs::File::open(scratch.write("declarations", declarations).path("declarations")).unwrap();
    let checker = repository().join("tests/java_suite/Declarations.java");
    assert_eq!(Ending::of(scratch.jdk("java").arg(checker).stdin(input)).success(), "");
}

fn hello() -> tagfree_asm::Executable {
    let scratch = Scratch::new();
    let hello = repository().join("samples/java/Hello.java");
    let ending = Ending::of(scratch.tagfree("compile").arg(hello).args(["-o", "hello"]));
    assert_eq!((ending.status, &*ending.stderr), (Some(0), ""));
    tagfree_asm::Executable::read(scratch.read("hello")).unwrap()
}

fn hello_is_small_and_has_no_scheduler() {
    let program = hello();
    let code_bytes = program.image().code.len() * 4;
    assert!(code_bytes < 100_000, "Hello has {code_bytes} bytes of code");
    let symbols = program.symbols().unwrap();
    let has_class = |class: &str| symbols.iter().any(|symbol| symbol.name.starts_with(class));
    assert!(has_class("tagfree.vm.Start."));
    assert!(!has_class("tagfree.vm.Kernel.") && !has_class("tagfree.vm.Threads."));
}

fn assembly_knows_where_the_fields_are() {
    let (program, mut class, mut fields) = (hello(), "", Vec::new());
    for record in debug_info::read(program.section(debug_info::NAME).unwrap()).unwrap() {
        match record {
            Record::Class { name, .. } => class = name,
            Record::Field(field) if ["tagfree.vm.Context", "tagfree.vm.Task"].contains(&class) => {
                fields.push((field.name, field.position));
            }
            _ => {}
        }
    }
    for field in tagfree_abi::context::FIELDS {
        assert!(fields.contains(&field), "abi/src/context.rs has {field:?}, but the Java has {fields:?}");
    }
}
