//! Keeps the explorer's memory near what it is using.
//!
//! glibc gives each thread a heap of its own, and keeps what is freed there for that heap alone.
//! Every job has a new thread, so at 100,000 digits that doubled the peak.

/// Larger blocks go straight back to the system when they are freed. The longest number is 83 kB.
const LARGEST_KEPT_BYTES: i32 = 256 << 10;

/// Makes all threads share one heap. It must be called before any thread is started.
#[allow(unsafe_code)]
pub fn share_one_heap() {
    for (setting, value) in [(libc::M_ARENA_MAX, 1), (libc::M_MMAP_THRESHOLD, LARGEST_KEPT_BYTES)] {
        // SAFETY: mallopt takes two integers and no memory of ours, and no other thread is
        // allocating yet. If it refuses, the default stays.
        unsafe { libc::mallopt(setting, value) };
    }
}
