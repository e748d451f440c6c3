//! Memory limits on macOS, from `sysctl`. macOS enforces no limit on the address space.

#![allow(unsafe_code)]

use std::ffi::CStr;
use std::ptr::null_mut;

use super::spare;

pub(in crate::control) struct System {
    physical: Option<usize>,
}

/// A number of 32 or of 64 bits.
fn number(name: &CStr) -> Option<usize> {
    let (mut bytes, mut length) = ([0; 8], 8);
    // SAFETY: the name ends in NUL, and the buffer has the stated length.
    let status = unsafe {
        libc::sysctlbyname(name.as_ptr(), bytes.as_mut_ptr().cast(), &mut length, null_mut(), 0)
    };
    (status == 0).then(|| usize::from_le_bytes(bytes))
}

impl System {
    pub(in crate::control) fn read() -> Self {
        Self { physical: number(c"hw.memsize") }
    }

    /// The most that the process could ever use.
    pub(in crate::control) fn limit(&self) -> usize {
        self.physical.unwrap_or(isize::MAX as usize)
    }

    pub(in crate::control) fn bounds_address_space(&self) -> bool {
        false
    }

    /// What the process can still allocate, by the percentage that the kernel counts as available.
    pub(in crate::control) fn room(&self) -> usize {
        let known = self.physical.zip(number(c"kern.memorystatus_level"));
        known.map_or(usize::MAX, |(physical, percent)| spare(physical, physical / 100 * percent))
    }
}
