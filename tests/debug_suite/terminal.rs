//! The debugger on a real pseudo-terminal.

use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::AsFd;
use std::process::{Child, Command};

use nix::poll::{PollFd, PollFlags, poll};
use nix::pty::{Winsize, openpty};

use super::{in_repository, tagfree};

trials![
    lines_are_completed_repeated_and_recalled,
    a_long_command_shows_progress_and_ctrl_c_returns_to_the_prompt
];

/// Only a test that is failing waits so long.
const PATIENCE_MILLISECONDS: u16 = 60_000;
const PROMPT: &str = "(tagfree) ";

struct Terminal {
    screen: File,
    unread: Vec<u8>,
    child: Child,
}

impl Terminal {
    fn open(program: &str) -> Self {
        let terminal =
            openpty(&Winsize { ws_row: 40, ws_col: 200, ws_xpixel: 0, ws_ypixel: 0 }, None).unwrap();
        let (debugger, stream) = (tagfree(&in_repository("")), || terminal.slave.try_clone().unwrap());
        // Ctrl-C reaches only a process whose controlling terminal this is, which takes a session of its own.
        let mut command = Command::new("setsid");
        command.arg("--ctty").arg(debugger.get_program()).args(["debug", program]).env("TERM", "xterm");
        command.current_dir(in_repository("tests/debug")).stdin(stream()).stdout(stream()).stderr(stream());
        Self { screen: terminal.master.into(), unread: Vec::new(), child: command.spawn().unwrap() }
    }

    /// Waits for a text, and gives what came before it.
    #[track_caller]
    fn expect(&mut self, text: &str) -> String {
        loop {
            if let Some(start) = self.unread.windows(text.len()).position(|window| window == text.as_bytes())
            {
                let seen: Vec<_> = self.unread.drain(..start + text.len()).collect();
                return String::from_utf8_lossy(&seen[..start]).into();
            }
            let ready =
                poll(&mut [PollFd::new(self.screen.as_fd(), PollFlags::POLLIN)], PATIENCE_MILLISECONDS);
            let mut bytes = [0; 4096];
            let count = if ready == Ok(1) { self.screen.read(&mut bytes).unwrap_or(0) } else { 0 };
            assert!(count > 0, "no {text:?} in {:?}", String::from_utf8_lossy(&self.unread));
            self.unread.extend(&bytes[..count]);
        }
    }

    #[track_caller]
    fn press(&mut self, keys: &str, answer: &str) -> String {
        self.screen.write_all(keys.as_bytes()).unwrap();
        self.expect(answer)
    }

    /// Types at the next prompt.
    #[track_caller]
    fn ask(&mut self, keys: &str, answer: &str) -> String {
        self.expect(PROMPT);
        self.press(keys, answer)
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

fn lines_are_completed_repeated_and_recalled() {
    let mut terminal = Terminal::open("ring.s");
    terminal.ask("tbr\t tur\t\r", "Temporary breakpoint 1 at");
    terminal.ask("info regi\t dsi\t\r", "0x0");
    terminal.ask("print $psi\t + 7\r", "$1 = 7");
    terminal.ask("\r", "$2 = 7");
    terminal.ask("\x1b[A0\r", "$3 = 70");
    terminal.ask("frob\r", "there is no command `frob`");
    terminal.expect(PROMPT);
    terminal.press("\x04", "\n");
    assert_eq!(terminal.child.wait().unwrap().code(), Some(0));
}

fn a_long_command_shows_progress_and_ctrl_c_returns_to_the_prompt() {
    let mut terminal = Terminal::open("sums.s");
    terminal.ask("run\r", "\n");
    terminal.press("5\n", "sum 5");
    // The program now waits for input, or is about to.
    terminal.press("\x03", "Interrupted.");
    terminal.ask("print d8\r", "$1 = 5");
    terminal.ask("continue\r", "\n");
    terminal.press("-1\n", "spinning");
    terminal.expect("s; Ctrl-C stops]");
    terminal.press("\x03", "Interrupted.");
    terminal.expect("spin at sums.s");
    terminal.ask("break show\r", "Breakpoint 1 at");
    terminal.ask("reverse-continue\r", "Breakpoint 1, show");
    terminal.ask("half a line\x03", "\n");
    terminal.ask("print d8\r", "$2 = 5");
    terminal.ask("quit\r", "\n");
    assert_eq!(terminal.child.wait().unwrap().code(), Some(0));
}
