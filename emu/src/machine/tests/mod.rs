//! Tests on random programs that have to look inside the machine.

mod effects;
mod interleaving;
mod soak;
mod tiers;

use std::io;

use super::SystemHost;

fn silent_host() -> SystemHost<'static> {
    SystemHost::new(Vec::new(), io::empty(), io::sink(), io::sink())
}
