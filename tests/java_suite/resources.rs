//! Which files of the class path a program carries, and what it costs to find one.

use std::fs::File;

use super::Scratch;
use super::inputs::{jar, javac, printing, program};

trials!(
    class_files_are_linked_only_if_asked_for,
    a_class_file_brings_only_the_resources_that_it_names,
    a_large_file_stops_only_those_who_open_it,
    a_lookup_does_not_grow_with_the_number_of_resources,
);

fn holds(bytes: &[u8], part: &[u8]) -> bool {
    bytes.windows(part.len()).any(|window| window == part)
}

/// An expression for the text of the resource whose name another expression gives.
fn text_of(name: &str) -> String {
    format!("new String(Main.class.getResourceAsStream({name}).readAllBytes())")
}

fn class_files_are_linked_only_if_asked_for() {
    let scratch = Scratch::new();
    scratch.write("classes/note.txt", "note");
    // How the name of the class file is spelled, and whether `Other`'s is linked too.
    for (name, links_all) in [(r#""Main.class""#, false), (r#"Main.class.getName() + ".class""#, true)] {
        let length = format!("Main.class.getResourceAsStream({name}).readAllBytes().length");
        scratch.write("Main.java", printing("Main", &length) + "class Other { int fieldOfOther; }");
        javac(&scratch, "-d classes Main.java");
        scratch.run("compile classes -o main").success();
        assert_eq!(
            scratch.run("run main").success(),
            format!("{}\n", scratch.read("classes/Main.class").len())
        );
        assert_eq!(holds(&scratch.read("main"), b"fieldOfOther"), links_all);
    }
    scratch.write("Main.java", printing("Main", &text_of(r#""note.txt""#)));
    javac(&scratch, "-d classes Main.java");
    scratch.run("compile classes -o main").success();
    assert_eq!(scratch.run("run main").success(), "note\n");
    assert!(!holds(&scratch.read("main"), b"\xca\xfe\xba\xbe\0\0\0\x3d"));
}

fn a_class_file_brings_only_the_resources_that_it_names() {
    let scratch = Scratch::new();
    let bundle =
        r#"java.util.ResourceBundle.getBundle("app.Texts", java.util.Locale.GERMAN).getString("yes")"#;
    let parts = [text_of(r#""near.txt""#), text_of(r#""/levels/" + args.length"#), bundle.to_owned()];
    scratch.write("Main.java", format!("package app; {}", printing("Main", &parts.join(" + "))));
    javac(&scratch, "-d home Main.java");
    scratch.write("home/app/near.txt", "near ").write("home/levels/0", "zero ");
    scratch.write("home/app/Texts_de.properties", "yes=ja").write("home/diary.txt", "dear diary");
    scratch.run("compile home/app/Main.class -o main").success();
    assert_eq!(scratch.run("run main").success(), "near zero ja\n");
    assert!(!holds(&scratch.read("main"), b"dear diary"));
}

fn a_large_file_stops_only_those_who_open_it() {
    let scratch = Scratch::new();
    scratch.write("Main.java", printing("Main", &text_of("args[0]")));
    javac(&scratch, "-d classes Main.java");
    File::create(scratch.path("classes/film.mkv")).unwrap().set_len(1 << 40).unwrap();
    for content in ["one", "two"] {
        scratch.write("classes/small.txt", content);
        assert_eq!(scratch.run("run classes -- small.txt").success().trim(), content);
    }
    scratch.run("run classes -- film.mkv").failure(1, &["film.mkv", "24 MB"]);

    // Checking the cache must not read a file that has since grown.
    File::create(scratch.path("classes/small.txt")).unwrap().set_len(1 << 40).unwrap();
    scratch.run("run classes -- small.txt").failure(1, &["small.txt", "24 MB"]);
}

fn a_lookup_does_not_grow_with_the_number_of_resources() {
    let scratch = Scratch::new();
    let body = format!("for (int i = 0; i < 64; i++) System.out.print({});", text_of(r#""r/9" + i"#));
    scratch.write("Main.java", program("Main", &body));
    let instructions = |count| {
        let names =
            Vec::from_iter((0..count).map(|number| format!("r/{}{}", 9 - number / 500, number % 500)));
        scratch.write("files.jar", jar(names.iter().map(|name| (&**name, &b"x"[..]))));
        assert_eq!(scratch.run("run Main.java files.jar --stats stats.json").success(), "x".repeat(64));
        scratch.statistics()["instructions"].as_u64().unwrap()
    };
    let (few, many) = (instructions(64), instructions(4096));
    assert!(many < 2 * few, "{few} instructions among 64 resources, and {many} among 4096");
}
