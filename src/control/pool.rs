//! The threads of one call. They are started when work first repays them, and joined when it ends.
//!
//! Most pieces of work take well under a millisecond, which would not pay for new threads. So borrowed work
//! is lent to threads that outlive it, and only that needs `unsafe`.

#![allow(unsafe_code)]

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, TryRecvError, channel};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::Control;
use crate::error::Result;

/// The name of every thread that a call starts.
pub(crate) const WORKER_NAME: &str = "borderbasis";

/// A thread spins this long for a message before it sleeps, since waking it takes longer than a small piece
/// of work.
const ALERT: Duration = Duration::from_millis(3);

/// How often the caller's thread passes a check point, and so runs the callback, while it waits for the others.
const PAUSE: Duration = Duration::from_millis(5);

type Work<'a> = &'a (dyn Fn(&Control) -> Result<()> + Sync);
type Outcome = thread::Result<Result<()>>;

struct Job {
    work: Work<'static>,
    /// `work` is used only while this sender is alive.
    outcomes: Sender<Outcome>,
}

#[derive(Default)]
pub(super) struct Pool {
    inboxes: Vec<Sender<Job>>,
    threads: Vec<JoinHandle<()>>,
}

impl Pool {
    pub(super) fn len(&self) -> usize {
        self.threads.len()
    }

    /// Starts a thread with this handle on the call, and says whether the system allowed it.
    pub(super) fn spawn(&mut self, control: Control) -> bool {
        let (inbox, jobs) = channel::<Job>();
        let serve = move || {
            while let Ok(job) = receive(&jobs, Duration::MAX) {
                _ = job.outcomes.send(catch_unwind(AssertUnwindSafe(|| (job.work)(&control))));
            }
        };
        let Ok(thread) = thread::Builder::new().name(WORKER_NAME.into()).spawn(serve) else {
            return false;
        };
        self.inboxes.push(inbox);
        self.threads.push(thread);
        true
    }

    /// Runs the work on the caller's thread and on this many others, and returns all their results.
    pub(super) fn run(&self, others: usize, work: Work, caller: &Control) -> Vec<Result<()>> {
        let (outcomes, finished) = channel();
        let loan = Loan(finished);
        // SAFETY: only jobs hold the reference, each with a sender. `loan` waits for the last sender
        // to be dropped before this function returns or unwinds.
        let lent = unsafe { std::mem::transmute::<Work<'_>, Work<'static>>(work) };
        for (inbox, outcomes) in self.inboxes.iter().zip(vec![outcomes; others]) {
            _ = inbox.send(Job { work: lent, outcomes });
        }
        let mut results = vec![work(caller)];
        loop {
            match receive(&loan.0, PAUSE) {
                Ok(outcome) => results.push(outcome.unwrap_or_else(|panic| resume_unwind(panic))),
                Err(RecvTimeoutError::Timeout) if results[0].is_ok() => results[0] = caller.check(),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return results,
            }
        }
    }
}

impl Drop for Pool {
    fn drop(&mut self) {
        self.inboxes.clear();
        self.threads.drain(..).for_each(|thread| _ = thread.join());
    }
}

/// Waits, when it is dropped, until no job is left.
struct Loan(Receiver<Outcome>);

impl Drop for Loan {
    fn drop(&mut self) {
        self.0.iter().for_each(drop);
    }
}

fn receive<T>(messages: &Receiver<T>, timeout: Duration) -> Result<T, RecvTimeoutError> {
    let start = Instant::now();
    while start.elapsed() < ALERT {
        match messages.try_recv() {
            Ok(message) => return Ok(message),
            Err(TryRecvError::Disconnected) => return Err(RecvTimeoutError::Disconnected),
            Err(TryRecvError::Empty) => thread::yield_now(),
        }
    }
    messages.recv_timeout(timeout)
}
