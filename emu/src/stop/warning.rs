//! What makes a run slower than it should be, without changing what it does.

/// Why some hot code, or the collector's microprogram, is interpreted although the JIT is in use.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Warning {
    /// The host would not map executable memory, for the reason given.
    #[error("the host refuses executable memory ({0}), so hot code is interpreted, which is much slower")]
    NoExecutableMemory(String),
    /// The host would not start the thread that compiles, for the reason given.
    #[error("the JIT cannot start its thread ({0}), so hot code is interpreted, which is much slower")]
    NoThread(String),
    /// The code generator failed, for the reason given.
    #[error("the JIT could not compile some hot code ({0}), so that is interpreted")]
    NotCompiled(String),
}
