//! Compiles the tests' Java, and the class library that they are compiled with.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tagfree_compiler::ClassPath;

/// One run of javac serves all the files.
pub fn compile(files: &[PathBuf]) -> Result<ClassPath, String> {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("passes");
    let classes = emptied(root.join("classes"));
    javac(Command::new("javac").args(["-g", "--release", "17", "-d"]).arg(&classes).args(files))?;
    let mut class_path = ClassPath::new();
    class_path.add(&classes).map_err(|error| error.to_string())?;
    class_path.add_library(&library(&root.join("library"))?).map_err(|error| error.to_string())?;
    Ok(class_path)
}

/// The library's classes, which are kept until its sources change.
fn library(folder: &Path) -> Result<PathBuf, String> {
    let (classes, stamp) = (folder.join("classes"), folder.join("hash"));
    if fs::read(&stamp).is_ok_and(|hash| hash == tagfree_runtime::java_hash()) {
        return Ok(classes);
    }
    let sources = emptied(folder.to_owned()).join("sources");
    for file in tagfree_runtime::java() {
        let path = sources.join(file.path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, file.text).unwrap();
    }
    let mut command = Command::new("javac");
    command.args([
        "-source",
        "17",
        "-target",
        "17",
        "-XDstringConcat=inline",
        "--patch-module",
        "java.base=.",
    ]);
    command.arg("-d").arg(&classes).args(tagfree_runtime::java().iter().map(|file| file.path));
    javac(command.current_dir(sources))?;
    fs::write(stamp, tagfree_runtime::java_hash()).unwrap();
    Ok(classes)
}

fn emptied(folder: PathBuf) -> PathBuf {
    if folder.exists() {
        fs::remove_dir_all(&folder).unwrap();
    }
    fs::create_dir_all(&folder).unwrap();
    folder
}

fn javac(command: &mut Command) -> Result<(), String> {
    // A run of seconds ends sooner without the optimising JIT.
    let output = command.args(["-encoding", "UTF-8", "-J-XX:TieredStopAtLevel=1"]).output();
    let output = output.map_err(|error| format!("cannot run javac: {error}"))?;
    if output.status.success() { Ok(()) } else { Err(String::from_utf8_lossy(&output.stderr).into_owned()) }
}
