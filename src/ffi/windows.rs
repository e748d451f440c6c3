//! What the C API needs of Windows: the console's Ctrl-C.

use std::sync::OnceLock;

use windows_sys::Win32::System::Console::{CTRL_C_EVENT, SetConsoleCtrlHandler};
use windows_sys::core::BOOL;

/// Whether a small call is sure to get its memory. Windows has no limit that is quick to ask for.
pub(super) fn has_room() -> bool {
    true
}

static ON_INTERRUPT: OnceLock<fn()> = OnceLock::new();

/// Says whether the event was ours. Others go on to the host's handlers.
extern "system" fn on_event(event: u32) -> BOOL {
    let action = ON_INTERRUPT.get().filter(|_| event == CTRL_C_EVENT);
    action.inspect(|action| action()).is_some().into()
}

/// Whether our handler is on the console's list. The newest on it is asked first, and none is asked
/// in a process that ignores Ctrl-C.
pub(super) struct Handler(bool);

impl Handler {
    pub(super) const ABSENT: Self = Self(false);

    pub(super) fn install(&mut self, action: fn()) {
        ON_INTERRUPT.get_or_init(|| action);
        self.list(true);
    }

    pub(super) fn remove(&mut self) {
        self.list(false);
    }

    fn list(&mut self, is_wanted: bool) {
        // SAFETY: the handler is a function of this library, which no call outlives.
        if self.0 != is_wanted
            && unsafe { SetConsoleCtrlHandler(Some(on_event), is_wanted.into()) } != 0
        {
            self.0 = is_wanted;
        }
    }
}
