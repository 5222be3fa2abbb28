use super::Area;

/// How far the picture is turned clockwise from the controller's native order.
///
/// At [`Deg90`](Self::Deg90), the picture's pixel (x, y) lies at native (width − 1 − y, x).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Native order.
    #[default]
    Deg0,
    /// A quarter turn.
    Deg90,
    /// Upside down.
    Deg180,
    /// Three quarter turns.
    Deg270,
}

impl Rotation {
    /// All four, in order.
    pub const ALL: [Self; 4] = [Self::Deg0, Self::Deg90, Self::Deg180, Self::Deg270];

    /// The angle.
    pub const fn degrees(self) -> u16 {
        self as u16 * 90
    }

    /// Whether the picture's rows are the panel's columns.
    pub const fn swaps_axes(self) -> bool {
        matches!(self, Self::Deg90 | Self::Deg270)
    }

    pub(crate) const fn then(self, next: Self) -> Self {
        Self::ALL[(self as usize + next as usize) % Self::ALL.len()]
    }

    pub(crate) const fn inverse(self) -> Self {
        match self {
            Self::Deg90 => Self::Deg270,
            Self::Deg270 => Self::Deg90,
            own_inverse => own_inverse,
        }
    }

    /// Where `area` lands when turned into a space of `width` by `height`.
    #[inline]
    pub(crate) const fn turn(self, area: Area, width: i32, height: i32) -> Area {
        let Area {
            left,
            top,
            right,
            bottom,
        } = area;
        match self {
            Self::Deg0 => area,
            Self::Deg90 => Area::new(width - bottom, left, width - top, right),
            Self::Deg180 => Area::new(width - right, height - bottom, width - left, height - top),
            Self::Deg270 => Area::new(top, height - right, bottom, height - left),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_top_left_pixel_walks_round_the_corners() {
        let corners = Rotation::ALL.map(|rotation| {
            let native = rotation.turn(Area::new(0, 0, 1, 1), 122, 250);
            (native.left, native.top)
        });
        assert_eq!(corners, [(0, 0), (121, 0), (121, 249), (0, 249)]);
    }
}
