use super::calls::Power;
use super::job::Job;
use super::planning::Scenes;
use super::state::State;
use super::{Buffered, Display, Storage, storage::Sealed};
use crate::bus::{Blocking, finish};
use crate::{Canvas, Error, Interface, Query, Scene, Update};

// The bus's bound is on each method, since only then does the compiler show its advice.
impl<I, S: Storage> Display<I, S> {
    /// Puts a scene on the glass, with the least refresh that the panel and policy allow.
    ///
    /// A scene whose price or barcode does not fit is refused, and nothing is sent.
    pub fn show(&mut self, scene: &mut dyn Scene) -> Result<Update, Error>
    where
        I: Interface,
    {
        let scenes = self.state.arrange(&mut self.storage, None, scene)?;
        self.show_arranged(scenes)
    }

    /// Like [`show`](Self::show), given the scene that is on the glass now.
    ///
    /// After deep sleep and [`restore`](Self::restore), this is what allows a fast refresh. If
    /// `previous` does not draw exactly what the glass shows, it is ignored.
    pub fn show_after(
        &mut self,
        previous: &mut dyn Scene,
        scene: &mut dyn Scene,
    ) -> Result<Update, Error>
    where
        I: Interface,
    {
        let scenes = self
            .state
            .arrange(&mut self.storage, Some(previous), scene)?;
        self.show_arranged(scenes)
    }

    /// Out of line, so that the job is not on the stack during layout.
    #[inline(never)]
    fn show_arranged(&mut self, scenes: Scenes<'_>) -> Result<Update, Error>
    where
        I: Interface,
    {
        let job = self.state.plan_scenes(&mut self.storage, scenes);
        carry_out(&mut self.state, &mut self.bus, job)
    }

    /// Refreshes the whole glass to white, as panels should be stored.
    pub fn erase(&mut self) -> Result<Update, Error>
    where
        I: Interface,
    {
        self.state.full_requested = true;
        self.show(&mut |_: &mut Canvas<'_>| ())
    }

    /// Puts the controller into deep sleep, where it forgets its RAM. The glass keeps its
    /// picture, and the next call wakes it.
    pub fn sleep(&mut self) -> Result<(), Error>
    where
        I: Interface,
    {
        self.power(Power::Sleep)
    }

    /// Resets the controller and sets it up, unless it is awake. Other calls do so as needed.
    pub fn wake(&mut self) -> Result<(), Error>
    where
        I: Interface,
    {
        self.power(Power::Wake)
    }

    /// Makes sure that the booster is off. Only a dropped future or a restart of the host can
    /// have left it on.
    pub fn power_off(&mut self) -> Result<(), Error>
    where
        I: Interface,
    {
        self.power(Power::Off)
    }

    /// Asks the controller something, on a [readable](crate::Bus::readable) bus.
    pub fn read<T>(&mut self, query: Query<T>) -> Result<T, Error>
    where
        I: Interface,
    {
        let bus = &mut Blocking(&mut self.bus);
        finish(|| self.state.read(bus, query))
    }

    /// Out of line, so that its future is not on the caller's stack during layout.
    #[inline(never)]
    fn power(&mut self, power: Power) -> Result<(), Error>
    where
        I: Interface,
    {
        let bus = &mut Blocking(&mut self.bus);
        finish(|| self.state.power(bus, power))
    }
}

impl<I> Display<I, Buffered<'_>> {
    /// Puts what has been drawn on the glass.
    pub fn flush(&mut self) -> Result<Update, Error>
    where
        I: Interface,
    {
        let job = self
            .state
            .plan_frame(self.storage.pictures(self.state.surface));
        carry_out(&mut self.state, &mut self.bus, job)
    }
}

/// Kept out of line so that its future and the layout never share the stack.
#[inline(never)]
fn carry_out(
    state: &mut State,
    bus: &mut impl Interface,
    mut job: Result<Job<'_>, Error>,
) -> Result<Update, Error> {
    let job = job.as_mut().map_err(|error| *error)?;
    let bus = &mut Blocking(bus);
    finish(|| state.update(bus, job))?;
    Ok(job.update.clone())
}
