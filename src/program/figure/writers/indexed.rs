//! A bitmap with a palette. A figure has a few inks, and their blends at the edges of its shapes.

use super::bitmap::Rgb;
use png::{BitDepth, ColorType, Compression, Encoder, EncodingError, Filter};
use std::cmp::Reverse;

/// Colours that agree in this many leading bits of each channel count as one.
const KEPT_BITS: usize = 5;
/// A blend joins the palette only if its squared distance from each colour there is greater than this.
const LEAST_DISTANCE: u32 = 100;

pub struct Indexed {
    pub width: usize,
    /// The first colour is the background.
    pub palette: Vec<Rgb>,
    /// For each pixel, row by row, the place of its colour in the palette.
    pub pixels: Vec<u8>,
}

fn class_of(colour: Rgb) -> usize {
    colour
        .iter()
        .fold(0, |class, &level| (class << KEPT_BITS) | usize::from(level >> (8 - KEPT_BITS)))
}

fn distance(one: Rgb, other: Rgb) -> u32 {
    one.iter().zip(other).map(|(&level, its)| u32::from(level.abs_diff(its)).pow(2)).sum()
}

impl Indexed {
    /// The palette has the `inks`, of which the first is the background, and then the commonest blends.
    pub(super) fn of(rgba: &[u8], width: usize, inks: Vec<Rgb>, most_colours: usize) -> Self {
        let background = inks[0];
        let colours =
            rgba.as_chunks::<4>().0.iter().map(|&[red, green, blue, _]| [red, green, blue]);
        let mut classes = vec![(0u32, background); 1 << (3 * KEPT_BITS)];
        for colour in colours.clone().filter(|&colour| colour != background) {
            let class = &mut classes[class_of(colour)];
            *class = (class.0 + 1, colour);
        }
        classes.retain(|&(count, _)| count > 0);
        classes.sort_by_key(|&(count, _)| Reverse(count));

        let mut palette = inks;
        for &(_, blend) in &classes {
            if palette.len() < most_colours
                && palette.iter().all(|&known| distance(known, blend) > LEAST_DISTANCE)
            {
                palette.push(blend);
            }
        }
        let mut places = vec![0; 1 << (3 * KEPT_BITS)];
        for (_, colour) in classes {
            let nearest =
                (0..=u8::MAX).zip(&palette).min_by_key(|(_, known)| distance(**known, colour));
            places[class_of(colour)] = nearest.map_or(0, |(place, _)| place);
        }
        let place = |colour| if colour == background { 0 } else { places[class_of(colour)] };
        Self { width, palette, pixels: colours.map(place).collect() }
    }

    pub fn height(&self) -> usize {
        self.pixels.len() / self.width
    }

    /// With `is_clear`, the background is transparent.
    pub fn png(&self, is_clear: bool) -> Result<Vec<u8>, EncodingError> {
        let mut file = Vec::new();
        let mut encoder = Encoder::new(&mut file, self.width as u32, self.height() as u32);
        encoder.set_color(ColorType::Indexed);
        encoder.set_depth(BitDepth::Eight);
        encoder.set_palette(self.palette.concat());
        encoder.set_compression(Compression::Fastest);
        encoder.set_filter(Filter::NoFilter);
        if is_clear {
            encoder.set_trns(vec![0]);
        }
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&self.pixels)?;
        writer.finish()?;
        Ok(file)
    }
}
