//! Each call that talks to the panel, written once for blocking and async buses.

use super::job::{Job, wake};
use super::state::{Chip, State};
use crate::bus::{Chips, Fault, Link, Transport};
use crate::controller::{Answer, Op, Query, Question, Script};
use crate::{Error, ErrorKind, Reason, RefreshKind, Step};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Power {
    Wake,
    Off,
    Sleep,
}

impl State {
    pub async fn update(
        &mut self,
        bus: &mut impl Transport,
        job: &mut Job<'_>,
    ) -> Result<(), Error> {
        if job.update.kind == RefreshKind::None {
            return Ok(());
        }
        self.distrust_all();
        let mut link = Link::new(bus, self.panel);
        while let Err(fault) = job.run(&mut link).await {
            let error = link.recover(fault).await;
            // A host that stalls can miss a whole refresh, which looks just like a missing panel.
            if fault != Fault::NoResponse || job.update.reason == Reason::Unconfirmed {
                return Err(error);
            }
            job.start_over();
        }
        job.update.spi_bytes = link.bytes_sent;
        self.commit(job);
        Ok(())
    }

    pub async fn power(&mut self, bus: &mut impl Transport, power: Power) -> Result<(), Error> {
        let (is_done, after) = match power {
            Power::Wake => (self.is_awake(), Chip::Ready),
            // Every call that finishes leaves the booster off.
            Power::Off => (self.chip != Chip::Unknown, Chip::Ready),
            Power::Sleep => (self.chip == Chip::Asleep, Chip::Asleep),
        };
        if is_done {
            return Ok(());
        }
        let mut link = Link::new(bus, self.panel);
        if !self.is_awake() {
            wake(&mut link.script, self.panel);
        }
        match power {
            Power::Wake => {}
            Power::Off => self.panel.protocol().power_off(&mut link.script),
            Power::Sleep => {
                link.script.push(Op::Step(Step::Sleep));
                self.panel.protocol().sleep(&mut link.script);
            }
        }
        self.distrust_controller();
        if let Err(fault) = link.run().await {
            // A BUSY line that has failed may have hidden a refresh that the recovery cuts short.
            self.distrust_all();
            return Err(link.recover(fault).await);
        }
        self.chip = after;
        Ok(())
    }

    pub async fn read<T>(&mut self, bus: &mut impl Transport, query: Query<T>) -> Result<T, Error> {
        self.check_question(bus.wiring().readable, query.question)
            .map_err(|kind| Error::new(Step::Read, kind))?;
        self.power(bus, Power::Wake).await?;
        let before = (self.chip, self.ram);
        self.distrust_controller();
        let mut link = Link::new(bus, self.panel);
        match self.ask(&mut link, query.question).await {
            Ok(answer) => {
                (self.chip, self.ram) = before;
                Ok(query.decode(&answer))
            }
            Err(fault) => {
                self.distrust_all();
                Err(link.recover(fault).await)
            }
        }
    }

    async fn ask(
        &self,
        link: &mut Link<'_, impl Transport>,
        question: Question,
    ) -> Result<Answer, Fault> {
        // Two chips cannot both drive the data line.
        link.chips = Chips::Only(0);
        let protocol = self.panel.protocol();
        let mut answer = self
            .panel
            .controller()
            .ask(&mut link.script, question)
            .ok_or(Fault::NoResponse)?;
        link.run().await?;
        link.read(answer.buffer()).await?;
        if answer.leaves_booster_on {
            protocol.power_off(&mut link.script);
            link.run().await?;
        }
        Ok(answer)
    }

    fn check_question(&self, readable: bool, question: Question) -> Result<(), ErrorKind> {
        if self
            .panel
            .controller()
            .ask(&mut Script::new(), question)
            .is_none()
        {
            Err(ErrorKind::Unsupported(
                "this controller does not report that",
            ))
        } else if !readable {
            Err(ErrorKind::Unsupported(
                "the bus is write-only; see `Bus::readable`",
            ))
        } else {
            Ok(())
        }
    }
}
