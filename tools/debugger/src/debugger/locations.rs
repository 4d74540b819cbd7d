//! From a location as a user writes it to lines and addresses.
//!
//! A location is `FILE:LINE`, a bare line number, a label, a method, `*ADDRESS`, or nothing for the selected
//! frame's place. A bare number is in the `usual_file` that is given, or else in that of the current line.

use tagfree_asm::Line;
use tagfree_gcucode::MicroAddress;

use super::Debugger;
use crate::error::{Error, Result, unknown};

impl<'a> Debugger<'a> {
    /// The selected frame's line, or before the program has started that of `main`.
    pub fn current_line(&self) -> Result<Line<'a>> {
        let program = self.program;
        let is_own = |pc| program.step_line(pc, true, 0).is_some() || !program.is_java() || self.now.step > 0;
        let frame = self.view().selected_frame().ok().filter(|frame| is_own(frame.activation.pc));
        let main = || program.levels(*program.addresses_of_name("main").first()?).swap_remove(0).line;
        frame
            .and_then(|frame| frame.level.line)
            .or_else(main)
            .ok_or_else(|| Error::Location("no source line is known here".into()))
    }

    /// The line of `FILE:LINE` or `LINE`. `None` if the location has another form.
    pub fn line_of(&self, location: &str, usual_file: Option<&'a str>) -> Result<Option<Line<'a>>> {
        let (file, number) = unquote(location)
            .rsplit_once(':')
            .map_or((None, location), |(file, number)| (Some(file), number));
        if number.trim().is_empty() || !number.trim().bytes().all(|byte| byte.is_ascii_digit()) {
            return Ok(None);
        }
        let number = number.trim().parse().ok().filter(|&number| number > 0);
        let file = match (file, usual_file) {
            (Some(file), _) => self.program.file(unquote(file.trim()))?,
            (None, Some(file)) => file,
            (None, None) => self.current_line()?.file,
        };
        Ok(Some(Line {
            file,
            number: number.ok_or_else(|| Error::Location(format!("{file} has no such line")))?,
        }))
    }

    /// The instructions that a location means, in order. There is at least one.
    pub fn addresses(&self, location: &str, usual_file: Option<&'a str>) -> Result<Vec<u32>> {
        let program = self.program;
        if location.is_empty() {
            return Ok(vec![self.view().selected_frame()?.activation.pc]);
        }
        if let Some(line) = self.line_of(location, usual_file)? {
            return program.addresses_of_line(line);
        }
        let name = unquote(location);
        let named = program.addresses_of_name(name.strip_suffix("()").unwrap_or(name));
        if !named.is_empty() {
            return Ok(named);
        }
        let value = self.evaluate(location.strip_prefix('*').unwrap_or(location));
        let is_name = !location.starts_with(['*', '$']) && !location.contains(['+', '-', '[']);
        if is_name && value.is_err() {
            return Err(program.unknown_place(name));
        }
        let address = value?.integer().ok().and_then(|number| u32::try_from(number).ok());
        let address = address.filter(|&address| program.unwinder.contains(address));
        let not_code = || Error::Location(format!("`{location}` is not the address of an instruction"));
        Ok(vec![address.ok_or_else(not_code)?])
    }

    /// The address of `label`, `label+2` or `17` in the microprogram.
    pub fn micro_address(&self, location: &str) -> Result<MicroAddress> {
        self.require_coprocessor()?;
        let program = self.machine().microprogram();
        let (label, distance) = location.split_once('+').unwrap_or((location, "0"));
        let named = program
            .labels()
            .find(|(_, name)| name.eq_ignore_ascii_case(label.trim()))
            .map(|(address, _)| address);
        let start = named.or(label.trim().parse().ok());
        let start = start
            .ok_or_else(|| unknown("label of microcode", label, program.labels().map(|(_, name)| name)))?;
        let distance = if distance.trim().is_empty() { 0 } else { self.evaluate_count(distance.trim())? };
        let address = u64::from(start) + distance;
        if address >= program.words().len() as u64 {
            return Err(Error::Location(format!(
                "the microprogram has only {} words",
                program.words().len()
            )));
        }
        Ok(address as MicroAddress)
    }
}

/// A path or a name without the quotes that it may have.
pub fn unquote(text: &str) -> &str {
    let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).unwrap_or(text)
}
