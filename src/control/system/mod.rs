//! What the operating system allows this process, and what is left of that, in bytes.

#[cfg_attr(target_os = "macos", path = "macos.rs")]
#[cfg_attr(windows, path = "windows.rs")]
#[cfg_attr(not(any(target_os = "macos", windows)), path = "linux.rs")]
mod platform;

pub(super) use platform::System;

/// What a pool of memory can still give, if a little of it is left to others.
fn spare(total: usize, available: usize) -> usize {
    available.saturating_sub((total / 20).min(128 << 20))
}
