use super::calls::Power;
use super::{Buffered, Display, Storage, storage::Sealed};
use crate::{AsyncInterface, Canvas, Error, Query, Scene, Update};

/// The async twins. Any of their futures may be dropped: the next update is then a full one,
/// and [`power_off_async`](Self::power_off_async) stops a booster that was left on.
impl<I, S: Storage> Display<I, S> {
    /// [`show`](Self::show).
    pub async fn show_async(&mut self, scene: &mut dyn Scene) -> Result<Update, Error>
    where
        I: AsyncInterface,
    {
        let scenes = self.state.arrange(&mut self.storage, None, scene)?;
        let mut job = self.state.plan_scenes(&mut self.storage, scenes)?;
        self.state.update(&mut self.bus, &mut job).await?;
        Ok(job.update)
    }

    /// [`show_after`](Self::show_after).
    pub async fn show_after_async(
        &mut self,
        previous: &mut dyn Scene,
        scene: &mut dyn Scene,
    ) -> Result<Update, Error>
    where
        I: AsyncInterface,
    {
        let scenes = self
            .state
            .arrange(&mut self.storage, Some(previous), scene)?;
        let mut job = self.state.plan_scenes(&mut self.storage, scenes)?;
        self.state.update(&mut self.bus, &mut job).await?;
        Ok(job.update)
    }

    /// [`erase`](Self::erase).
    pub async fn erase_async(&mut self) -> Result<Update, Error>
    where
        I: AsyncInterface,
    {
        self.state.full_requested = true;
        self.show_async(&mut |_: &mut Canvas<'_>| ()).await
    }

    /// [`sleep`](Self::sleep).
    pub async fn sleep_async(&mut self) -> Result<(), Error>
    where
        I: AsyncInterface,
    {
        self.state.power(&mut self.bus, Power::Sleep).await
    }

    /// [`wake`](Self::wake).
    pub async fn wake_async(&mut self) -> Result<(), Error>
    where
        I: AsyncInterface,
    {
        self.state.power(&mut self.bus, Power::Wake).await
    }

    /// [`power_off`](Self::power_off).
    pub async fn power_off_async(&mut self) -> Result<(), Error>
    where
        I: AsyncInterface,
    {
        self.state.power(&mut self.bus, Power::Off).await
    }

    /// [`read`](Self::read).
    pub async fn read_async<T>(&mut self, query: Query<T>) -> Result<T, Error>
    where
        I: AsyncInterface,
    {
        self.state.read(&mut self.bus, query).await
    }
}

impl<I> Display<I, Buffered<'_>> {
    /// [`flush`](Self::flush).
    pub async fn flush_async(&mut self) -> Result<Update, Error>
    where
        I: AsyncInterface,
    {
        let mut job = self
            .state
            .plan_frame(self.storage.pictures(self.state.surface))?;
        self.state.update(&mut self.bus, &mut job).await?;
        Ok(job.update)
    }
}
