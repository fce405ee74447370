//! Does jobs on several threads, and takes their results in order, with few of them held at once.

use std::collections::VecDeque;
use std::sync::mpsc::{self, Receiver};

use anyhow::{Context, Result};

pub struct Pipeline {
    pub threads: usize,
    /// How many jobs may be begun and not yet taken. Each has a buffer, which then serves a later job.
    pub buffers: usize,
}

impl Pipeline {
    pub fn run<Job: Sync, Buffer: Send, Done: Send>(
        &self,
        jobs: &[Job],
        new_buffer: impl Fn() -> Buffer,
        work: impl Fn(&Job, &mut Buffer) -> Result<Done> + Sync,
        mut take: impl FnMut(Done, &mut Buffer) -> Result<()>,
    ) -> Result<()> {
        let pool =
            rayon::ThreadPoolBuilder::new().num_threads(self.threads).build().context("cannot start a thread")?;
        let mut take_from = |receiver: Receiver<(Result<Done>, Buffer)>| {
            let (done, mut buffer) = receiver.recv()?;
            take(done?, &mut buffer).map(|()| buffer)
        };
        pool.in_place_scope(|scope| {
            let (mut begun, work) = (VecDeque::new(), &work);
            for job in jobs {
                let oldest = if begun.len() < self.buffers { None } else { begun.pop_front() };
                let mut buffer = oldest.map_or_else(|| Ok(new_buffer()), &mut take_from)?;
                let (sender, receiver) = mpsc::sync_channel(1);
                scope.spawn(move |_| _ = sender.send((work(job, &mut buffer), buffer)));
                begun.push_back(receiver);
            }
            begun.into_iter().try_for_each(|receiver| take_from(receiver).map(drop))
        })
    }
}

#[test]
fn results_come_in_order_from_few_buffers_and_end_at_an_error() {
    let (jobs, buffers, mut taken) = (Vec::from_iter(0..500), std::cell::Cell::new(0), Vec::new());
    let work = |&job: &u32, _: &mut ()| if job == 400 { anyhow::bail!("no") } else { Ok(job) };
    let take = |job: u32, _: &mut ()| {
        taken.push(job);
        Ok(())
    };
    let result = Pipeline { threads: 4, buffers: 6 }.run(&jobs, || buffers.update(|count| count + 1), work, take);
    assert_eq!((result.is_err(), buffers.get(), &taken[..]), (true, 6, &jobs[..400]));
}
