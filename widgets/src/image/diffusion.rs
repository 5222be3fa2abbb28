//! Floyd–Steinberg error diffusion that can start anywhere.
//!
//! Plain diffusion makes each pixel depend on all before it, so every band would have to go
//! through the whole picture. Here each tile is diffused alone, after a run-in over its
//! neighbours. Every choice also leans towards a fixed, irregular pattern. That pulls the dots of
//! the run-in into step with those that the neighbour really gets, so the tiles join unseen.

use shelfink::Color;

use super::{
    SPAN,
    dither::{FULL, Mix},
};

/// The least that a choice leans towards the pattern, on the scale of a share.
const LEAN: i32 = 64;

/// How much white and how much red is owed.
type Errors = [i16; 2];

/// The errors that the next pixel of each column inherits, with a spare column at each end.
pub(super) struct Diffusion {
    errors: [Errors; SPAN + 2],
}

impl Diffusion {
    pub fn new() -> Self {
        Self {
            errors: [[0; 2]; SPAN + 2],
        }
    }

    /// Chooses `inks` for the pixels from column `left` of `line`, which follows the last line.
    pub fn reduce(&mut self, mix: impl Fn(usize) -> Mix, left: u32, line: u32, inks: &mut [Color]) {
        // Changing direction on each line keeps dots from forming diagonal chains.
        let rightwards = line.is_multiple_of(2);
        let (mut ahead, mut diagonal) = ([0; 2], [0; 2]);
        for step in 0..inks.len() {
            let (index, behind) = if rightwards {
                (step, step)
            } else {
                (inks.len() - 1 - step, inks.len() + 1 - step)
            };
            let [white, red] = self.errors[index + 1];
            let inherited = [white + ahead[0], red + ahead[1]];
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
    let dominant = mix.white.max(mix.red).max(mix.black());
    if dominant == FULL {
        return (favoured, [0; 2]);
    }
    // Sparse dots take longer to fall into step, so they are led more firmly.
    let lean = (dominant - LEAN).max(LEAN);
    let mut owed = Mix {
        white: mix.white + i32::from(inherited[0]),
        red: mix.red + i32::from(inherited[1]),
    };
    let claim = |ink, share, owed| match share {
        0 => i32::MIN,
        _ if ink == favoured => owed + lean,
        _ => owed,
    };
    let white = claim(Color::White, mix.white, owed.white);
    let red = claim(Color::Red, mix.red, owed.red);
    let black = claim(Color::Black, mix.black(), owed.black());
    let ink = if black >= white.max(red) {
        Color::Black
    } else if white >= red {
        owed.white -= FULL;
        Color::White
    } else {
        owed.red -= FULL;
        Color::Red
    };
    let bounded = |error: i32| error.clamp(-FULL, FULL) as i16;
    (ink, [bounded(owed.white), bounded(owed.red)])
}

/// A threshold from 0 to 254, by the R2 low-discrepancy sequence: evenly spread, with no period.
fn pattern(x: u32, line: u32) -> i32 {
    // 2¹⁶ divided by the plastic number, and by its square.
    const STEPS: [u32; 2] = [49_472, 37_345];
    let phase = i32::from((x * STEPS[0] + line * STEPS[1]) as i16);
    (phase.abs() * 254) >> 15
}
