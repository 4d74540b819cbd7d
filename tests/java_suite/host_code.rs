//! No code of an input runs on the host, where the file sandbox would not hold it.

use std::fs;

use super::inputs::{jar, javac, printing};
use super::{Ending, Scratch};

trials!(plugins_and_processors_are_not_loaded, a_file_name_is_never_an_option_of_javac);

/// Both a plugin and an annotation processor. Merely loading it writes the file `MARKER`.
const TOOL: &str = r#"
    import com.sun.source.util.*;
    import java.util.Set;
    import javax.annotation.processing.*;
    import javax.lang.model.element.TypeElement;
    public class Tool extends AbstractProcessor implements Plugin {
        static {
            try { new java.io.File("MARKER").createNewFile(); } catch (java.io.IOException e) { throw new Error(e); }
        }
        public String getName() { return "Tool"; }
        public void init(JavacTask task, String... arguments) {}
        public boolean process(Set<? extends TypeElement> found, RoundEnvironment round) { return false; }
    }"#;

fn plugins_and_processors_are_not_loaded() {
    let scratch = Scratch::new();
    let marker = scratch.path("marker");
    scratch.write("source/Tool.java", TOOL.replace("MARKER", marker.to_str().unwrap()));
    javac(&scratch, "-d tool source/Tool.java");
    let class = scratch.read("tool/Tool.class");
    let lists = ["com.sun.source.util.Plugin", "javax.annotation.processing.Processor"]
        .map(|service| format!("META-INF/services/{service}"));
    for list in &lists {
        scratch.write(&format!("tool/{list}"), "Tool");
    }
    scratch.write("tool.jar", jar([("Tool.class", &class[..]), (&lists[0], b"Tool"), (&lists[1], b"Tool")]));
    scratch.write("outer.jar", jar([("META-INF/MANIFEST.MF", &b"Class-Path: tool.jar\n"[..])]));
    scratch.write("app/Main.java", printing("Main", "1"));

    javac(&scratch, "-proc:none -cp tool.jar -d plain app/Main.java");
    fs::remove_file(&marker).expect("left to itself, javac loads the plugin");
    for input in ["tool.jar", "tool", "outer.jar", "tool/Tool.class"] {
        assert_eq!(scratch.run(&format!("run app/Main.java {input}")).success(), "1\n");
        assert!(!marker.exists(), "{input}");
    }
}

fn a_file_name_is_never_an_option_of_javac() {
    let scratch = Scratch::new();
    scratch.write("Main.java", printing("Main", "1"));
    scratch.write("@Options.java", "class First {}").write("-Xplugin:Tool.java", "class Second {}");
    assert_eq!(scratch.run("run Main.java @Options.java ./-Xplugin:Tool.java").success(), "1\n");

    // The library's sources have no folder before their names.
    scratch.write("own/@Options.java", "package p; class First {}");
    scratch.write("own/-J-javaagent:Tool.java", "package p; class Second {}");
    let overlaid = Ending::of(scratch.tagfree("run").arg("Main.java").env("TAGFREE_LIBRARY", "own"));
    assert_eq!(overlaid.success(), "1\n");
}
