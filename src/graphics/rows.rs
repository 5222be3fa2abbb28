use super::Area;

/// The rows of an area of one plane, top first.
#[derive(Clone)]
pub(crate) struct Rows<'a> {
    /// From the first byte of the next row to the last byte of the last.
    bytes: &'a [u8],
    width: usize,
    stride: usize,
}

impl<'a> Rows<'a> {
    /// `plane` holds `held`, and `area` lies inside that. Both are whole bytes wide.
    pub fn new(plane: &'a [u8], held: Area, area: Area) -> Self {
        let (width, stride) = (area.width() / 8, held.width() / 8);
        let local = area.shifted(-held.left, -held.top);
        let start = local.top as usize * stride + local.left as usize / 8;
        let len = area
            .height()
            .checked_sub(1)
            .map_or(0, |gaps| gaps * stride + width);
        Self {
            bytes: plane.get(start..start + len).unwrap_or_default(),
            width,
            stride,
        }
    }

    /// The same bytes in as few pieces as possible.
    pub fn joined(mut self) -> Self {
        if self.width == self.stride {
            (self.width, self.stride) = (self.bytes.len(), self.bytes.len());
        }
        self
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = &'a [u8];

    #[inline]
    fn next(&mut self) -> Option<&'a [u8]> {
        let row = self.bytes.get(..self.width).filter(|row| !row.is_empty())?;
        self.bytes = self.bytes.get(self.stride..).unwrap_or_default();
        Some(row)
    }

    fn nth(&mut self, rows: usize) -> Option<&'a [u8]> {
        self.bytes = self.bytes.get(rows * self.stride..).unwrap_or_default();
        self.next()
    }
}
