//! Messages that survive a closed pipe, where `eprintln!` would panic.

use std::fmt::Display;
use std::io::{self, Write};

/// Writes a line to standard error. If nobody reads it, the work still goes on.
pub fn say(message: impl Display) {
    let _ = io::stderr().write_all(format!("{message}\n").as_bytes());
}

/// Writes to standard output. A reader such as `head` may leave early.
pub fn print(text: &str) -> io::Result<()> {
    let mut stdout = io::stdout();
    match stdout
        .write_all(text.as_bytes())
        .and_then(|()| stdout.flush())
    {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result,
    }
}
