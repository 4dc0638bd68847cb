//! Opens the place that the inputs come from.

use crate::program::commands::LONG_TABLES;
use crate::program::commands::common::inputs::Inputs;
use crate::program::commands::common::messages::Failure;
use crate::program::commands::common::task::Task;
use crate::program::input::file::FileOptions;
use crate::program::input::{Brackets, Grouping, Separated, Takes, printable, separate};
use std::fs::File;
use std::io::{self, Read};
use std::sync::mpsc::{self, Receiver};

pub const BLOCK_BYTES: usize = 64 << 10;

pub enum InputSource {
    Arguments(Vec<String>),
    File(File),
    StandardInput,
    /// This input is used if standard input turns out to be empty.
    StandardInputOr(&'static str),
}

/// A feed holds the inputs, and says how to read them.
pub struct Feed {
    pub source: InputSource,
    pub options: FileOptions,
}

impl Feed {
    pub fn of(given: Inputs, task: &dyn Task) -> Result<Self, Failure> {
        let source = match given.file.filter(|path| path.as_os_str() != "-") {
            Some(path) => File::open(&path).map(InputSource::File).map_err(|error| {
                let name = printable(&path.to_string_lossy(), 200);
                Failure::io(&format!("cannot read {name}"), &error)
            })?,
            None if given.inputs.is_empty() || given.inputs == ["-"] => InputSource::StandardInput,
            None if given.layout.column.is_some() => {
                return Err(Failure::bad("--column is for a table in a file, not for arguments"));
            }
            None => InputSource::Arguments(given.inputs),
        };
        let options = FileOptions {
            brackets: if task.takes().pairs() { Brackets::Quotients } else { Brackets::List },
            grouping: given.layout.grouping.split.then_some(Grouping::Split).or(given
                .layout
                .grouping
                .join
                .then_some(Grouping::Join)),
            has_equations: task.takes() == Takes::Equations,
            column: given.layout.column,
            own_headings: LONG_TABLES.into(),
        };
        Ok(Self { source, options })
    }

    /// Says whether it is one argument that is neither a list nor a range.
    pub fn is_one_input(&self) -> bool {
        let InputSource::Arguments(arguments) = &self.source else { return false };
        let [text] = &arguments[..] else { return false };
        let parts = || separate(text, self.options.brackets, self.options.grouping);
        !text.contains("..") && !matches!(parts(), Separated::Several(_))
    }
}

/// Reads the next bytes and returns their number, or `None` at the end.
pub fn next_block(source: &mut impl Read, buffer: &mut [u8]) -> io::Result<Option<usize>> {
    loop {
        match source.read(buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            read => return read.map(|length| (length > 0).then_some(length)),
        }
    }
}

/// Reads on a thread of its own, since no system has a portable read with a time limit.
pub fn blocks(mut source: impl Read + Send + 'static) -> io::Result<Receiver<io::Result<Vec<u8>>>> {
    let (sender, receiver) = mpsc::sync_channel(2);
    std::thread::Builder::new().spawn(move || {
        let mut buffer = vec![0; BLOCK_BYTES];
        while let Some(read) = next_block(&mut source, &mut buffer).transpose() {
            let failed = read.is_err();
            if sender.send(read.map(|length| buffer[..length].to_vec())).is_err() || failed {
                return;
            }
        }
    })?;
    Ok(receiver)
}
