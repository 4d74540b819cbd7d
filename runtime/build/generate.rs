//! Spells the shared constants as Java and as assembly. Both know one as `Group.NAME`.

use std::collections::BTreeSet;
use std::fmt::Write;

use crate::constants::{Group, Value};

/// Addresses and masks, which start here, read best in hexadecimal.
const FIRST_IN_HEXADECIMAL: i64 = 0x1000;

fn literal(value: &Value) -> String {
    match value {
        Value::Number(number @ FIRST_IN_HEXADECIMAL..) => format!("{number:#x}"),
        Value::Number(number) => number.to_string(),
        Value::Text(text) => format!("{text:?}"),
    }
}

/// The path and the text of a group's class. javac copies its constants into their users, so it is never linked.
pub fn java_class(group: &Group) -> (String, String) {
    let Group { name, about, constants } = group;
    let mut text = String::from("// Generated from runtime/build/constants.rs.\npackage tagfree.abi;\n\n");
    _ = writeln!(text, "/** {about} */\npublic final class {name} {{");
    for (constant, value) in constants {
        let kind = if let Value::Text(_) = value { "String" } else { "int" };
        _ = writeln!(text, "    public static final {kind} {constant} = {};", literal(value));
    }
    _ = writeln!(text, "\n    private {name}() {{}}\n}}");
    (format!("tagfree/abi/{name}.java"), text)
}

/// The definitions of the numbers that some assembly names. They go at its end, so that its lines keep their
/// numbers and it needs no other file.
pub fn equates_for(assembly: &str, groups: &[Group]) -> String {
    let words: BTreeSet<_> =
        assembly.split(|letter: char| !letter.is_ascii_alphanumeric() && !"._".contains(letter)).collect();
    let mut equates = String::new();
    for group in groups {
        for (constant, value) in &group.constants {
            let name = format!("{}.{constant}", group.name);
            if matches!(value, Value::Number(_)) && words.contains(&*name) {
                _ = writeln!(equates, ".equ {name}, {}", literal(value));
            }
        }
    }
    if equates.is_empty() {
        equates
    } else {
        format!("\n; Generated from runtime/build/constants.rs.\n{equates}")
    }
}
