//! The tests of the compiler's passes. Each Java file in this folder is one: `docs/compiler.md` has its format.

mod classes;

use std::fmt::Write;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::{env, fs};

use libtest_mimic::{Arguments, Failed, Trial};
use similar::TextDiff;
use tagfree_compiler::passes::{self, Change, Request};
use tagfree_compiler::{Barrier, ClassPath, Collector, Options, SiteMap};

const UPDATE: &str = "UPDATE_PASSES";
/// How a check opens and closes.
const OPEN: &str = "/*> ";
const CLOSE: &str = "*/";
/// Checks stand between the methods of a class.
const INDENT: &str = "    ";

static FILES: LazyLock<Vec<PathBuf>> = LazyLock::new(|| {
    let folder = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/passes")).unwrap();
    let paths = folder.map(|entry| entry.unwrap().path());
    let mut files = Vec::from_iter(paths.filter(|path| path.extension().is_some_and(|it| it == "java")));
    files.sort();
    files
});

static CLASSES: LazyLock<Result<ClassPath, String>> = LazyLock::new(|| classes::compile(&FILES));

fn main() {
    let trial = |path: &'static PathBuf| Trial::test(class_of(path), || run(path));
    libtest_mimic::run(&Arguments::from_args(), FILES.iter().map(trial).collect()).exit()
}

fn class_of(path: &Path) -> String {
    path.file_stem().unwrap().display().to_string()
}

/// What a check says of its passes. An update never changes this.
#[derive(Clone, Copy)]
enum Claim {
    /// They change the method, as the marked lines show.
    Changes,
    /// They leave it as it is.
    Keeps,
    /// This is the result, whatever there was before.
    Gives,
}

struct Check {
    line: usize,
    claim: Claim,
    request: Request,
    /// Where the expected text is in the file.
    expected: Range<usize>,
}

impl Check {
    /// Reads the check that opens at `start`: `PASS… changes|keeps|gives METHOD [after PASS…]`, and its text.
    fn parse(text: &str, start: usize) -> Result<Self, String> {
        let line = text[..start].matches('\n').count() + 1;
        let malformed = || format!("line {line}: expected `PASS… changes|keeps|gives METHOD [after PASS…]`");
        let (comment, _) = text[start..].split_once(CLOSE).ok_or_else(malformed)?;
        let (heading, _) = comment.split_once('\n').ok_or_else(malformed)?;
        let words = Vec::from_iter(heading[OPEN.len()..].split_whitespace().map(str::to_owned));
        let claims = [("changes", Claim::Changes), ("keeps", Claim::Keeps), ("gives", Claim::Gives)];
        let find = |(verb, claim)| Some((words.iter().position(|word| word == verb)?, claim));
        let (verb, claim) = claims.into_iter().find_map(find).ok_or_else(malformed)?;
        let (method, after) = match &words[verb + 1..] {
            [method] => (method.clone(), Vec::new()),
            [method, keyword, after @ ..] if keyword == "after" => (method.clone(), after.to_vec()),
            _ => return Err(malformed()),
        };
        let request = Request { method, after, passes: words[..verb].to_vec() };
        Ok(Self { line, claim, request, expected: start + heading.len() + 1..start + comment.len() })
    }

    /// The text that the check should hold, or how its claim is wrong.
    fn actual(&self, Change { before, after }: &Change) -> Result<String, String> {
        let Self { line, request: Request { method, .. }, .. } = self;
        match self.claim {
            Claim::Changes if before == after => Err(format!("line {line}: {method} is unchanged\n{after}")),
            Claim::Keeps if before != after => {
                Err(format!("line {line}: {method} changed\n{}", marked(before, after)))
            }
            Claim::Changes => Ok(marked(before, after) + INDENT),
            Claim::Keeps | Claim::Gives => Ok(marked(after, after) + INDENT),
        }
    }
}

/// Both texts as one, with `-` before the lines that only the first has and `+` before those of the second.
fn marked(before: &str, after: &str) -> String {
    let mut out = String::new();
    for change in TextDiff::from_lines(before, after).iter_all_changes() {
        _ = write!(out, "{INDENT}{} {}", change.tag(), change.value());
    }
    out
}

/// What a line such as `// options: card stack-tables` asks for.
fn options(text: &str) -> Result<Options, String> {
    let mut options = Options::default();
    for word in
        text.lines().filter_map(|line| line.strip_prefix("// options:")).flat_map(str::split_whitespace)
    {
        if word == "-O0" {
            options.optimise = false;
            continue;
        }
        let collector = options.collector.get_or_insert_with(Collector::default);
        match word {
            "card" => collector.barrier = Some(Barrier::Card),
            "ssb" => collector.barrier = Some(Barrier::StoreBuffer),
            "write-log" => collector.barrier = Some(Barrier::WriteLog),
            "stack-tables" => collector.stack_tables = Some(SiteMap::Plain),
            _ => return Err(format!("there is no option `{word}`")),
        }
    }
    Ok(options)
}

fn run(path: &Path) -> Result<(), Failed> {
    let text = fs::read_to_string(path)?;
    let checks = text.match_indices(OPEN).map(|(start, _)| Check::parse(&text, start));
    let checks = checks.collect::<Result<Vec<_>, _>>()?;
    if checks.is_empty() {
        return Err(format!("the file has no check, which would open with `{OPEN}`").into());
    }
    let requests = Vec::from_iter(checks.iter().map(|check| check.request.clone()));
    let changes = passes::show(CLASSES.as_ref()?, &class_of(path), &options(&text)?, &requests)?;

    let (mut updated, mut wrong_claims) = (text.clone(), Vec::new());
    for (check, change) in checks.iter().zip(&changes).rev() {
        match check.actual(change) {
            Ok(actual) => updated.replace_range(check.expected.clone(), &actual),
            Err(complaint) => wrong_claims.insert(0, complaint),
        }
    }
    if !wrong_claims.is_empty() {
        Err(wrong_claims.join("\n").into())
    } else if updated == text {
        Ok(())
    } else if env::var_os(UPDATE).is_some() {
        Ok(fs::write(path, updated)?)
    } else {
        let difference = TextDiff::from_lines(&text, &updated).unified_diff().to_string();
        Err(format!("{difference}\nIf the new text is right, {UPDATE}=1 writes it to {}", path.display())
            .into())
    }
}
