//! Passes a chunk's output to the printer. The wait for its turn does not count against the time
//! limit of an input.

use super::chunk::Handover;
use crate::library::control::Seat;
use crate::program::commands::common::messages::Status;
use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::SyncSender;
use std::time::Instant;

const PIECE_BYTES: usize = 60 << 10;

pub struct Outlet {
    handovers: SyncSender<Handover>,
    seat: Arc<Seat>,
    bytes: Vec<u8>,
}

impl Outlet {
    pub fn new(handovers: SyncSender<Handover>, seat: Arc<Seat>) -> Self {
        Self { handovers, seat, bytes: Vec::new() }
    }

    /// Appends a short line. A failure is ignored, since the process is then about to end.
    #[inline]
    pub fn append(&mut self, write: impl FnOnce(&mut Vec<u8>)) {
        write(&mut self.bytes);
        let _ = self.send_if_full();
    }

    pub fn tell(&mut self, message: String) {
        let _ = self.flush().and_then(|()| self.send(Handover::Message(message)));
    }

    pub fn finish(mut self, status: Status) {
        let _ = self.flush().and_then(|()| self.send(Handover::Done(status)));
    }

    #[inline]
    fn send_if_full(&mut self) -> io::Result<()> {
        if self.bytes.len() >= PIECE_BYTES {
            self.flush()?;
            self.bytes.reserve(PIECE_BYTES + 1024);
        }
        Ok(())
    }

    fn send(&self, handover: Handover) -> io::Result<()> {
        let start = Instant::now();
        self.handovers.send(handover).map_err(|_| io::ErrorKind::BrokenPipe)?;
        self.seat.waited_micros.fetch_add(start.elapsed().as_micros() as u64, Relaxed);
        Ok(())
    }
}

impl Write for Outlet {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.bytes.extend_from_slice(bytes);
        self.send_if_full().map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        let bytes = std::mem::take(&mut self.bytes);
        if bytes.is_empty() { Ok(()) } else { self.send(Handover::Output(bytes)) }
    }
}
