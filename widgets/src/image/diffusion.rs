//! Floyd–Steinberg error diffusion that can start anywhere.
//!
//! Plain diffusion makes each pixel depend on all before it, so every band would have to go
//! through the whole picture. Here each tile is diffused alone, after a run-in over its
//! neighbours. Every choice also leans towards a fixed, irregular pattern. That pulls the dots of
//! the run-in into step with those that the neighbour really gets, so the tiles join unseen.

use shelfink::Color;

use super::{
    SPAN,
    dither::{FULL, LIGHT_INKS, Mix},
};

/// The least that a choice leans towards the pattern, on the scale of a share.
const LEAN: i32 = 64;

/// How much is owed of each share of a [`Mix`].
type Errors = [i16; 3];

/// The errors that the next pixel of each column inherits, with a spare column at each end.
pub(super) struct Diffusion {
    errors: [Errors; SPAN + 2],
}

impl Diffusion {
    pub fn new() -> Self {
        Self {
            errors: [[0; 3]; SPAN + 2],
        }
    }

    /// Chooses `inks` for the pixels from column `left` of `line`, which follows the last line.
    pub fn reduce(&mut self, mix: impl Fn(usize) -> Mix, left: u32, line: u32, inks: &mut [Color]) {
        // Changing direction on each line keeps dots from forming diagonal chains.
        let rightwards = line.is_multiple_of(2);
        let (mut ahead, mut diagonal) = ([0; 3], [0; 3]);
        for step in 0..inks.len() {
            let (index, behind) = if rightwards {
                (step, step)
            } else {
                (inks.len() - 1 - step, inks.len() + 1 - step)
            };
            let [white, red, yellow] = self.errors[index + 1];
            let inherited = [white + ahead[0], red + ahead[1], yellow + ahead[2]];
            let (ink, error) = choose(mix(index), inherited, pattern(left + index as u32, line));
            inks[index] = ink;
            for (share, error) in error.into_iter().enumerate() {
                let (one, three, five) = (error / 16, error * 3 / 16, error * 5 / 16);
                let spread = &mut self.errors[behind][share];
                *spread = if step == 0 { 0 } else { *spread + three };
                self.errors[index + 1][share] = five + diagonal[share];
                diagonal[share] = one;
                ahead[share] = error - one - three - five;
            }
        }
    }
}

/// The ink most owed, among those that the colour has at all, and the error that it leaves.
fn choose(mix: Mix, inherited: Errors, threshold: i32) -> (Color, Errors) {
    let favoured = mix.pick(threshold);
    let dominant = mix.0.into_iter().fold(mix.black(), i32::max);
    if dominant == FULL {
        return (favoured, [0; 3]);
    }
    // Sparse dots take longer to fall into step, so they are led more firmly.
    let lean = (dominant - LEAN).max(LEAN);
    let claim = |ink, share, owed| match share {
        0 => i32::MIN,
        _ if ink == favoured => owed + lean,
        _ => owed,
    };
    let mut owed = mix;
    for (share, inherited) in owed.0.iter_mut().zip(inherited) {
        *share += i32::from(inherited);
    }
    let (mut chosen, mut best) = (Color::Black, claim(Color::Black, mix.black(), owed.black()));
    for (index, ink) in LIGHT_INKS.into_iter().enumerate() {
        let own = claim(ink, mix.0[index], owed.0[index]);
        if own > best {
            (chosen, best) = (ink, own);
        }
    }
    let mut errors = [0; 3];
    for (index, error) in errors.iter_mut().enumerate() {
        let paid = if LIGHT_INKS[index] == chosen { FULL } else { 0 };
        *error = (owed.0[index] - paid).clamp(-FULL, FULL) as i16;
    }
    (chosen, errors)
}

/// A threshold from 0 to 254, by the R2 low-discrepancy sequence: evenly spread, with no period.
fn pattern(x: u32, line: u32) -> i32 {
    // 2¹⁶ divided by the plastic number, and by its square.
    const STEPS: [u32; 2] = [49_472, 37_345];
    let phase = i32::from((x * STEPS[0] + line * STEPS[1]) as i16);
    (phase.abs() * 254) >> 15
}
