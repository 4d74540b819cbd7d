//! `--records`: the messages of RPA queries, streamed to a file as JSON Lines.

use std::collections::HashMap;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::json;
use tagfree_asm::{Executable, Lines, Symbols};
use tagfree_emu::Message;
use tagfree_isa::rpa::Field;

pub struct Records<'a> {
    path: PathBuf,
    file: BufWriter<File>,
    symbols: &'a Symbols,
    lines: &'a Lines,
    /// The JSON that follows each `pc` seen so far. It grows with the code, not with the run.
    places: HashMap<u32, String>,
    failure: Option<io::Error>,
}

impl<'a> Records<'a> {
    pub fn create(path: &Path, program: &'a Executable) -> Result<Self> {
        let (symbols, lines) = (program.symbols()?, program.lines()?);
        let file = File::create(path).with_context(|| format!("cannot write {}", path.display()))?;
        let file = BufWriter::with_capacity(1 << 16, file);
        Ok(Self { path: path.to_owned(), file, symbols, lines, places: HashMap::new(), failure: None })
    }

    /// Writes one line. Gives false if the run should end, for a reason that [`Records::finish`] reports.
    pub fn add(&mut self, message: &Message) -> bool {
        self.failure = self.write(message).err();
        self.failure.is_none()
    }

    pub fn finish(mut self) -> Result<()> {
        match self.failure.map_or_else(|| self.file.flush(), Err) {
            // The reader of a pipe has had enough.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            outcome => outcome.with_context(|| format!("cannot write {}", self.path.display())),
        }
    }

    fn write(&mut self, message: &Message) -> io::Result<()> {
        write!(self.file, "{{\"pool\":{}", message.pool)?;
        for (word, (field, value)) in message.fields.iter().zip(message.record).enumerate() {
            // A field is held twice when a comparison needs it on the other side of the record.
            let Some(field) = field.filter(|_| !message.fields[..word].contains(field)) else { continue };
            write!(self.file, ",\"{}\":{value}", field.name())?;
            if field == Field::Pc {
                let place =
                    self.places.entry(value).or_insert_with(|| place(self.symbols, self.lines, value));
                self.file.write_all(place.as_bytes())?;
            }
        }
        self.file.write_all(b"}\n")
    }
}

fn place(symbols: &Symbols, lines: &Lines, pc: u32) -> String {
    let (symbol, line) = (json!(symbols.at(pc).map(|symbol| &symbol.name)), lines.at(pc));
    let (file, line) = (json!(line.as_ref().map(|line| line.file)), json!(line.map(|line| line.number)));
    format!(",\"symbol\":{symbol},\"file\":{file},\"line\":{line}")
}
