//! Ties a child process to this one, so that it cannot outlive it, however this one ends.
//!
//! A process that is killed cannot tidy up, but its pipes are closed. So a shell waits at the far end of one, and
//! then kills its own process group, which the child has joined. That reaches the child's children too, as when
//! `javac` is a script, and it does not matter which thread started the child.

use std::io;
use std::process::{Child, Command, Output, Stdio};

/// Kills a command's processes when it is dropped, or when this process ends.
pub struct Tether {
    /// There is none on a host without a shell, where the command runs untied.
    guard: Option<Child>,
}

impl Tether {
    /// Ties whatever `command` starts from now on.
    #[cfg(unix)]
    pub fn tie(command: &mut Command) -> io::Result<Self> {
        use std::os::unix::process::CommandExt;

        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", "read line; kill -s KILL 0"]).env_clear().process_group(0);
        match shell.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn() {
            Ok(guard) => {
                command.process_group(guard.id().cast_signed());
                Ok(Self { guard: Some(guard) })
            }
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Self { guard: None }),
            Err(error) => Err(error),
        }
    }

    /// This host has no process groups.
    #[cfg(not(unix))]
    pub fn tie(_: &mut Command) -> io::Result<Self> {
        Ok(Self { guard: None })
    }
}

impl Drop for Tether {
    fn drop(&mut self) {
        // Waiting closes the pipe.
        let _killed_itself = self.guard.as_mut().map(Child::wait);
    }
}

/// Like [`Command::output`], for a command that is tied while it runs.
pub fn output(command: &mut Command) -> io::Result<Output> {
    let _tether = Tether::tie(command)?;
    command.output()
}
