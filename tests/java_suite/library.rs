//! The class library as a whole.

use std::collections::BTreeSet;
use std::fs;

use tagfree_compiler::ClassSummary;

use super::{Ending, Scratch, files_in, repository};

trials!(has_no_warning_and_lacks_nothing, hello_is_small_and_has_no_scheduler);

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

    let mut gaps = BTreeSet::new();
    for path in files_in(&scratch.path("out"), "class") {
        let class = ClassSummary::parse(&path.display().to_string(), &fs::read(&path).unwrap()).unwrap();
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
}

fn hello_is_small_and_has_no_scheduler() {
    let scratch = Scratch::new();
    let hello = repository().join("samples/java/Hello.java");
    let ending = Ending::of(scratch.tagfree("compile").arg(hello).args(["-o", "hello"]));
    assert_eq!((ending.status, &*ending.stderr), (Some(0), ""));

    let program = tagfree_asm::Executable::read(scratch.read("hello")).unwrap();
    let code_bytes = program.image().code.len() * 4;
    assert!(code_bytes < 100_000, "Hello has {code_bytes} bytes of code");
    let symbols = program.symbols().unwrap();
    let has_class = |class: &str| symbols.iter().any(|symbol| symbol.name.starts_with(class));
    assert!(has_class("tagfree.vm.Start."));
    assert!(!has_class("tagfree.vm.Kernel.") && !has_class("tagfree.vm.Threads."));
}
