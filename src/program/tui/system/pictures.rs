//! Turns the figures of a frame into pictures for the terminal. That is a job, so no key waits for it.

use super::pixel_support::{PixelSupport, Protocol};
use crate::program::figure::{Colours, Figure, Rgb};
use crate::program::session::{Memo, Pace, Session};
use crate::program::tui::theme::{PixelGrid, Theme};
use ratatui::layout::Rect;
use std::sync::Arc;

/// A picture, and the place where a frame wants it.
#[derive(Clone, PartialEq, Eq)]
pub struct Placed {
    pub area: Rect,
    pub protocol: Protocol,
    /// The number by which kitty's protocol knows the picture.
    pub id: usize,
    /// This is `None` while the picture is being drawn.
    pub sequence: Option<Arc<String>>,
}

/// A figure's fingerprint, and all else that its picture depends on.
type Key = (u64, PixelGrid, Rgb, u16);

#[derive(Default)]
pub struct Pictures(Vec<Memo<Key, Arc<String>>>);

impl Pictures {
    pub fn want(
        &mut self,
        figures: &[(Rect, Arc<Figure>)],
        support: &PixelSupport,
        theme: Theme,
        session: &Session,
    ) -> Vec<Placed> {
        let (Some(protocol), Some(grid), Some(palette)) =
            (support.protocol(), theme.pixels, theme.palette)
        else {
            return Vec::new();
        };
        self.0.resize_with(figures.len().max(self.0.len()), Memo::default);
        let mut placed = Vec::new();
        for (id, ((area, figure), memo)) in (1..).zip(figures.iter().zip(&mut self.0)) {
            let key = (figure.fingerprint(), grid, palette.background, support.colours);
            memo.want(key, Pace::Later(&session.jobs), || {
                let (figure, most_colours) = (figure.clone(), support.colours.into());
                move |_: &_| {
                    let colours = Colours {
                        background: palette.background,
                        of_ink: &|ink| theme.ink_in_pixels(ink),
                    };
                    let bitmap = figure.bitmap(grid.cell[0].into(), 0.0, &colours, most_colours);
                    let sequence = bitmap.map(|bitmap| match protocol {
                        Protocol::Sixel => bitmap.sixel(),
                        Protocol::Kitty => bitmap.kitty(id),
                    });
                    Ok(Arc::new(sequence.unwrap_or_default()))
                }
            });
            placed.push(Placed { area: *area, protocol, id, sequence: memo.get(&key).cloned() });
        }
        placed
    }
}
