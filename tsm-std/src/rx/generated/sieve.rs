//! Finds where a fixed shape might start in a long haystack.
//!
//! Two methods take turns. A vectorised search for the shape's rarest part is the faster while that
//! part is indeed rare. Where it is not, the sieve tests many offsets at once against every byte of
//! the shape, the rarest bytes first.

use std::sync::OnceLock;

use memchr::memmem::Finder;

/// The offsets that are sifted at once.
const LANES: usize = 32;

/// A landmark found within this many bytes saved less than its search cost.
const NEAR: usize = 128;

/// The bytes that are then sifted before landmarks get another chance.
const STRETCH: usize = 4096;

/// The part of a fixed shape that is least likely to occur.
pub enum Landmark {
    /// No part stands out.
    None,
    /// This text, at this offset.
    Text(&'static [u8], usize),
    /// One of these bytes, which may repeat, at this offset.
    OneOf([u8; 3], usize),
}

/// An offset into the shape, and then two ranges that hold every byte allowed there, each as its
/// first and last byte.
type Probe = [u8; 5];

/// What is known of a fixed shape.
pub struct Sieve {
    landmark: Landmark,
    /// One for each byte of the shape.
    probes: &'static [Probe],
    finder: OnceLock<Box<Finder<'static>>>,
}

impl Sieve {
    /// For a literal that is searched in another way.
    pub const fn none() -> Sieve {
        Sieve::new(Landmark::None, &[])
    }

    /// The probes come rarest first, five bytes each.
    pub const fn new(landmark: Landmark, probes: &'static [u8]) -> Sieve {
        Sieve { landmark, probes: probes.as_chunks().0, finder: OnceLock::new() }
    }

    /// An offset from `start` on, with no match starting between the two.
    ///
    /// `RAREST` repeats the first three probes, so that they compile to constants.
    #[inline]
    pub(super) fn candidate<const RAREST: u128>(
        &self,
        bytes: &[u8],
        mut start: usize,
    ) -> Option<usize> {
        loop {
            let distance = self.distance_to_landmark(bytes, start)?;
            start += distance;
            let rest = bytes.get(start..)?;
            if rest.len() < self.probes.len() {
                return None;
            }
            let [a, b, c] = const { unpack(RAREST) };
            let passes = |probe: Probe| allows(probe, rest[usize::from(probe[0])]);
            if passes(a) && passes(b) && passes(c) {
                return Some(start);
            }
            start += 1;
            if distance < NEAR {
                match self.sift::<RAREST>(&rest[1..]) {
                    Ok(survivor) => return Some(start + survivor),
                    Err(sifted) => start += sifted,
                }
            }
        }
    }

    #[inline]
    fn distance_to_landmark(&self, bytes: &[u8], start: usize) -> Option<usize> {
        match self.landmark {
            Landmark::None => Some(0),
            Landmark::Text(text, offset) => {
                let finder = self.finder.get_or_init(|| Box::new(Finder::new(text)));
                finder.find(bytes.get(start + offset..)?)
            }
            Landmark::OneOf([a, b, c], offset) => {
                let rest = bytes.get(start + offset..)?;
                match (a == b, b == c) {
                    (true, true) => memchr::memchr(a, rest),
                    (false, true) => memchr::memchr2(a, b, rest),
                    _ => memchr::memchr3(a, b, c, rest),
                }
            }
        }
    }

    /// The first offset in a stretch that passes every probe, or else the stretch's length.
    #[inline(never)]
    fn sift<const RAREST: u128>(&self, bytes: &[u8]) -> Result<usize, usize> {
        let overhang = self.probes.len() - 1;
        if bytes.len() < LANES + overhang {
            // A match in the padding does no harm, as the matcher has the last word.
            let mut padded = [0; LANES + u8::MAX as usize];
            padded[..bytes.len()].copy_from_slice(bytes);
            return self.sift::<RAREST>(&padded[..LANES + overhang]);
        }
        let blocks = (bytes.len() - overhang).min(STRETCH) / LANES;
        let column =
            |probe: Probe| &bytes[usize::from(probe[0])..].as_chunks::<LANES>().0[..blocks];
        let [a, b, c] = const { unpack(RAREST) };
        let (xs, ys, zs) = (column(a), column(b), column(c));
        for block in 0..blocks {
            let (x, y, z) = (&xs[block], &ys[block], &zs[block]);
            // One loop for all three is too long to unroll, and so is reliably vectorised.
            let mut alive = [0; LANES];
            for lane in 0..LANES {
                alive[lane] = mask(allows(a, x[lane]) & allows(b, y[lane]) & allows(c, z[lane]));
            }
            if alive != [0; LANES] {
                let start = block * LANES;
                if let Some(lane) = self.survivor(&mut alive, &bytes[start..]) {
                    return Ok(start + lane);
                }
            }
        }
        Err(blocks * LANES)
    }

    /// The first lane that is still alive after the other probes.
    fn survivor(&self, alive: &mut [u8; LANES], window: &[u8]) -> Option<usize> {
        for &probe in self.probes.iter().skip(3) {
            let bytes = &window[usize::from(probe[0])..][..LANES];
            for lane in 0..LANES {
                alive[lane] &= mask(allows(probe, bytes[lane]));
            }
            if *alive == [0; LANES] {
                return None;
            }
        }
        let (halves, _) = alive.as_chunks();
        let zeros = |half: usize| u128::from_le_bytes(halves[half]).trailing_zeros() as usize / 8;
        Some(if zeros(0) < 16 { zeros(0) } else { 16 + zeros(1) })
    }
}

const fn unpack(probes: u128) -> [Probe; 3] {
    let bytes = probes.to_le_bytes();
    let (probes, _) = bytes.as_chunks();
    [probes[0], probes[1], probes[2]]
}

#[inline(always)]
fn allows([_, a, b, c, d]: Probe, byte: u8) -> bool {
    (byte.wrapping_sub(a) <= b.wrapping_sub(a)) | (byte.wrapping_sub(c) <= d.wrapping_sub(c))
}

#[inline(always)]
fn mask(alive: bool) -> u8 {
    u8::from(alive).wrapping_neg()
}
