//! Memory limits on Windows, from `GlobalMemoryStatusEx`. An allocation fails when no more can be committed.

#![allow(unsafe_code)]

use windows_sys::Win32::System::SystemInformation::{GlobalMemoryStatusEx, MEMORYSTATUSEX};

use super::spare;

pub(in crate::control) struct System;

fn status() -> Option<MEMORYSTATUSEX> {
    let mut status =
        MEMORYSTATUSEX { dwLength: size_of::<MEMORYSTATUSEX>() as u32, ..Default::default() };
    // SAFETY: the pointer is to a local, which states its length.
    (unsafe { GlobalMemoryStatusEx(&mut status) } != 0).then_some(status)
}

impl System {
    pub(in crate::control) fn read() -> Self {
        Self
    }

    /// The most that the process could ever use.
    pub(in crate::control) fn limit(&self) -> usize {
        status().map_or(isize::MAX as usize, |status| {
            status.ullTotalPhys.min(status.ullTotalPageFile) as usize
        })
    }

    pub(in crate::control) fn bounds_address_space(&self) -> bool {
        false
    }

    /// What the process can still allocate.
    pub(in crate::control) fn room(&self) -> usize {
        status().map_or(usize::MAX, |status| {
            spare(
                status.ullTotalPhys as usize,
                status.ullAvailPhys.min(status.ullAvailPageFile) as usize,
            )
        })
    }
}
