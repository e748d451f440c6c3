//! What governs a running call: cancellation, budgets, progress, threads and random choices.
//!
//! Every long loop passes a check point, [`Control::check`]. Everything large is announced before
//! it is allocated, by [`Control::reserve`] or by a [`Lease`].

mod digest;
mod memory;
mod pool;
mod progress;
mod random;
mod steps;
mod system;
mod threads;
mod work;

use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::ops::ControlFlow;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

pub(crate) use digest::{Digest, Fingerprint, Input};
pub(crate) use memory::Lease;
use memory::Memory;
use pool::Pool;
pub(crate) use pool::WORKER_NAME;
pub use progress::{CancelToken, Phase, Progress};
use random::Streams;
pub(crate) use random::{Random, spread};
pub(crate) use steps::Steps;
use work::Work;

use crate::error::{Error, ErrorKind, Result};

pub(crate) type Observer = Arc<dyn Fn(&Progress) -> ControlFlow<()> + Send + Sync>;

/// How long a call runs between two looks at the memory of the process.
const MEMORY_INTERVAL: Duration = Duration::from_millis(4);

/// What the caller allows one call.
#[derive(Clone, Default)]
pub(crate) struct Allowance {
    /// The most threads, or 0 for one on each core.
    pub(crate) threads: usize,
    pub(crate) seed: u64,
    pub(crate) memory: Option<usize>,
    pub(crate) time: Option<Duration>,
    /// Any of these cancels the call.
    pub(crate) tokens: Vec<CancelToken>,
    pub(crate) observer: Option<Observer>,
    pub(crate) checkpoint: Option<Arc<Path>>,
}

/// The state that all threads of one call share.
struct Call {
    allowance: Allowance,
    /// `None` for a call that makes no random choice, as reading and writing do.
    input: Option<Fingerprint>,
    start: Instant,
    /// Set for good by the first failure of a check point or of a thread.
    stopped: AtomicBool,
    memory: Arc<Memory>,
    work: Work,
}

/// One thread's handle on the running call. It is not `Sync`, so no other thread can reach the
/// caller's callback through it.
pub(crate) struct Control {
    call: Arc<Call>,
    /// Only the caller's own thread runs callbacks.
    is_caller: bool,
    threads: Cell<usize>,
    pool: RefCell<Pool>,
    progress: Cell<Progress>,
    is_within: Cell<bool>,
    measured: Cell<Duration>,
    streams: Streams,
}

impl Default for Control {
    fn default() -> Self {
        Self::new(Allowance::default(), cfg!(test).then_some(Fingerprint(0)))
    }
}

impl Control {
    /// Starts a call, and its clock.
    pub(crate) fn new(allowance: Allowance, input: Option<Fingerprint>) -> Self {
        let threads = allowance.threads;
        let memory = Arc::new(Memory::new(allowance.memory));
        let call = Call {
            allowance,
            input,
            start: Instant::now(),
            stopped: false.into(),
            memory,
            work: Work::new(),
        };
        Self::join(Arc::new(call), 0, threads)
    }

    /// The handle of the thread with this number, which is 0 for the caller's.
    fn join(call: Arc<Call>, thread: usize, threads: usize) -> Self {
        let (is_caller, streams) =
            (thread == 0, Streams::new(call.input, call.allowance.seed, thread));
        let measured = Cell::new(call.start.elapsed());
        Self {
            call,
            is_caller,
            threads: Cell::new(threads),
            pool: RefCell::default(),
            progress: Cell::default(),
            is_within: Cell::new(false),
            measured,
            streams,
        }
    }

    /// A check point. It costs about 40 ns, and the caller's callback if there is one.
    pub(crate) fn check(&self) -> Result<()> {
        let Call { allowance, start, stopped, memory, work, .. } = &*self.call;
        let cancelled = |why: &str| {
            stopped.store(true, Relaxed);
            Err(Error::new(ErrorKind::Cancelled, why))
        };
        let elapsed = start.elapsed();
        if allowance.time.is_some_and(|limit| elapsed >= limit) {
            return cancelled("the time limit has passed");
        }
        if stopped.load(Relaxed)
            || allowance.tokens.iter().any(CancelToken::is_cancelled)
            || self.observer().is_some_and(|observer| observer(&self.progress.get()).is_break())
        {
            return cancelled("the call was cancelled");
        }
        if elapsed > self.measured.get() + MEMORY_INTERVAL {
            self.measured.set(elapsed);
            memory.check_process(0)?;
        }
        work.afford(0)
    }

    fn observer(&self) -> Option<&Observer> {
        self.call.allowance.observer.as_ref().filter(|_| self.is_caller)
    }

    /// A check point that also says how far the call has come. A `total` of 0 is unknown.
    pub(crate) fn report(&self, phase: Phase, done: usize, total: usize) -> Result<()> {
        if !self.is_within.get() {
            self.progress.set(Progress { phase, done: done as u64, total: total as u64 });
        }
        self.check()
    }

    /// Like [`Self::report`] for the primes of a proof. Outside the certifying phase it is a plain check point.
    pub(crate) fn advance(&self, done: usize, total: usize) -> Result<()> {
        match self.progress.get().phase {
            Phase::Certifying => self.report(Phase::Certifying, done, total),
            _ => self.check(),
        }
    }

    /// Runs a part of a larger phase, whose own reports would only confuse the caller.
    pub(crate) fn within<T>(&self, part: impl FnOnce() -> T) -> T {
        let before = self.is_within.replace(true);
        let result = part();
        self.is_within.set(before);
        result
    }

    /// A check point before this many bytes are allocated.
    pub(crate) fn reserve(&self, bytes: usize) -> Result<()> {
        self.call.memory.admit(bytes)?;
        self.check()
    }

    /// A stable sort in growing pieces, with a check point after each. The standard sort finds the four
    /// sorted runs of a piece and merges them, so even the last takes linear time.
    pub(crate) fn sort<T>(
        &self,
        items: &mut [T],
        compare: impl Fn(&T, &T) -> Ordering,
    ) -> Result<()> {
        let length = items.len();
        for width in
            std::iter::successors(Some(1 << 14), |&width| (width < length).then_some(4 * width))
        {
            for piece in items.chunks_mut(width) {
                piece.sort_by(&compare);
                self.check()?;
            }
        }
        Ok(())
    }

    /// The directory for images modulo primes. Those of a cheap proof are not worth keeping.
    pub(crate) fn checkpoint(&self) -> Option<&Path> {
        self.call.allowance.checkpoint.as_deref().filter(|_| !self.is_within_budget())
    }

    /// An empty claim on the memory budget, for a structure that lives long and grows.
    pub(crate) fn lease(&self) -> Lease {
        Lease::new(&self.call.memory)
    }
}
