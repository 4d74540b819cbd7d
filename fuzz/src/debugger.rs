//! The debugger's commands and expressions, on a short program, with no file to reach.

use std::io::{self, Cursor};
use std::path::Path;
use std::sync::atomic::AtomicBool;

use tagfree_asm::{Executable, Input};
use tagfree_debugger::prompt::{CommandQueue, Files, Prompt};
use tagfree_debugger::{Debugger, GuestHost, Program, Setup};
use tagfree_emu::{Call, Config, Engine, Host, Machine, Reply};
use tagfree_source::{Diagnostics, Source};

use crate::parsers::Verdict;

const PROGRAM: &str = "\
.func _start
    li d8, 40
1:  call grow
    addi d8, d8, -1
    bnez d8, 1b
    sys collect
    lp p3, p2[5]
.endfunc
.func grow
    alloc p3, 1, 8
    sp p2, p3[0]
    sw d8, p3[0]
    mov p2, p3
    ret
.endfunc
";

struct NoWorld;

impl Host for NoWorld {
    fn call(&mut self, _: &Call) -> Reply {
        Reply::default()
    }
}

impl GuestHost for NoWorld {
    fn reset_files(&mut self) -> io::Result<()> {
        Ok(())
    }

    fn unread(&mut self, _: Vec<u8>) {}
}

impl Files for NoWorld {
    fn load_script(&self, _: &Path) -> Result<Source, Diagnostics> {
        Ok(Source::new("script", "stepi"))
    }

    fn is_folder(&self, _: &Path) -> bool {
        false
    }

    fn redirect_input(&self, _: &Path) -> io::Result<()> {
        Ok(())
    }

    fn write(&self, _: &Path, _: &str) -> io::Result<()> {
        Ok(())
    }
}

/// Runs every line, and gives the verdict on the last.
pub fn commands(bytes: &[u8]) -> Verdict {
    let source = || Source::new("list.s", PROGRAM);
    let executable = Executable::read(tagfree_asm::link(&[Input::Source(&source())])?.to_bytes())?;
    let program = Program::new(&executable, &[], Box::new(move |_| Some(source())))?;
    let mut config = Config::default();
    (config.engine, config.heap) = (Engine::Interpreter, Some(4096));
    let mut machine = Machine::new(executable.image(), &config)?;
    let setup = Setup {
        host: &mut NoWorld,
        journal: &mut Cursor::new(Vec::new()),
        cancel: &AtomicBool::new(false),
        max_instructions: Some(2000),
        on_step: None,
    };
    let mut prompt =
        Prompt::new(Debugger::new(&program, &mut machine, setup), &NoWorld, CommandQueue::default());
    let mut verdict = Ok(());
    for line in Source::from_bytes("typed", bytes)?.text().lines() {
        verdict = prompt.execute(line.trim()).map(drop).map_err(Into::into);
    }
    verdict
}
