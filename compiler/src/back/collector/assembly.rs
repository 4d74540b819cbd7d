//! Adds the barriers to assembly that people wrote. It is assembled first and its instructions are decoded, so
//! it does not matter how a store is spelled.

use tagfree_abi::assembly::quoted;
use tagfree_abi::barriers::EXEMPT_SECTION;
use tagfree_asm::rewrite::{Assembled, Replacements};
use tagfree_isa::Instruction;
use tagfree_source::{Diagnostics, Source};

use super::write_log;
use crate::Barrier;

/// What messages call a text that has no name.
const UNNAMED: &str = "<assembly>";

impl Barrier {
    /// Adds the barrier to the runtime's assembly, at each store that needs it: any to an object but the
    /// stack, however it is spelled. There `d14` and `d15` must be free.
    ///
    /// A function whose stores need none is named by a `.word` in the section `.tagfree.no_barriers`.
    ///
    /// The text must assemble by itself. If it does not, the result ends in an `.error`.
    pub fn add_to(self, assembly: &str) -> String {
        match Assembled::new(&Source::new(UNNAMED, assembly)) {
            Ok(mut code) => {
                // Lines that `.loc` gave are worth keeping, but not those of a file without a name.
                if code.lines().files().eq([UNNAMED]) {
                    code.forget_lines();
                }
                self.rewrite(&code).unwrap_or_else(|| assembly.to_owned())
            }
            Err(_) => {
                let message = "this text did not assemble by itself, so no write barriers were added to it";
                format!("{assembly}\n.error {}\n", quoted(message))
            }
        }
    }

    /// Like [`Self::add_to`], but each instruction keeps its file and line.
    #[doc(hidden)]
    pub fn add_to_source(self, source: Source) -> Result<Source, Diagnostics> {
        Ok(match self.rewrite(&Assembled::new(&source)?) {
            Some(text) => Source::new(source.name(), text),
            None => source,
        })
    }

    /// `None` if no instruction needs the barrier.
    fn rewrite(self, code: &Assembled) -> Option<String> {
        let exempt = code.functions_listed_in(EXEMPT_SECTION);
        let replacements: Replacements = code
            .instructions()
            .filter(|(offset, _)| !exempt.iter().any(|function| function.contains(offset)))
            .filter_map(|(offset, instruction)| Some((offset, self.around(instruction)?)))
            .collect();
        (!replacements.is_empty()).then(|| code.source_with(&replacements))
    }

    /// An instruction together with its barrier, if it needs one.
    fn around(self, instruction: Instruction) -> Option<Vec<Instruction>> {
        if self == Self::WriteLog {
            return write_log::logged(instruction);
        }
        let barrier = self.after(&instruction);
        (!barrier.is_empty()).then(|| [instruction].into_iter().chain(barrier).collect())
    }
}
