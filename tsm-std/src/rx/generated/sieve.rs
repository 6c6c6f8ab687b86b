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

/// An offset into the shape, and then two ranges that hold every byte allowed there, each as its
/// first and last byte.
type Probe = [u8; 5];

/// What is known of a fixed shape.
pub struct Sieve {
    /// The part that is least likely to occur, and its offset.
    landmark: (&'static [u8], usize),
    /// Finds the landmark. As a pointer, it leaves the other way of doing so out of the program.
    find: fn(&Sieve, &[u8]) -> Option<usize>,
    /// One for each byte of the shape, the rarest first.
    probes: &'static [Probe],
    finder: OnceLock<Box<Finder<'static>>>,
}

impl Sieve {
    /// For a literal that is searched in another way.
    #[inline]
    pub const fn none() -> Sieve {
        Sieve::new((&[], 0), Sieve::find_nothing, &[])
    }

    /// For a shape whose landmark is this text.
    #[inline]
    pub const fn text(text: &'static [u8], offset: usize, probes: &'static [u8]) -> Sieve {
        Sieve::new((text, offset), Sieve::find_text, probes)
    }

    /// For a shape whose landmark is any of these bytes. More than three are no landmark.
    #[inline]
    pub const fn one_of(bytes: &'static [u8], offset: usize, probes: &'static [u8]) -> Sieve {
        Sieve::new((bytes, offset), Sieve::find_one_of, probes)
    }

    #[inline]
    const fn new(
        landmark: (&'static [u8], usize),
        find: fn(&Sieve, &[u8]) -> Option<usize>,
        probes: &'static [u8],
    ) -> Sieve {
        Sieve { landmark, find, probes: probes.as_chunks().0, finder: OnceLock::new() }
    }

    #[inline]
    fn find_nothing(&self, _: &[u8]) -> Option<usize> {
        None
    }

    #[inline]
    fn find_text(&self, bytes: &[u8]) -> Option<usize> {
        self.finder.get_or_init(|| Box::new(Finder::new(self.landmark.0))).find(bytes)
    }

    #[inline]
    fn find_one_of(&self, bytes: &[u8]) -> Option<usize> {
        match *self.landmark.0 {
            [a] => memchr::memchr(a, bytes),
            [a, b] => memchr::memchr2(a, b, bytes),
            [a, b, c] => memchr::memchr3(a, b, c, bytes),
            _ => Some(0),
        }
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
            let distance = (self.find)(self, bytes.get(start + self.landmark.1..)?)?;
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
            let passes = |lane: usize| allows(a, x[lane]) & allows(b, y[lane]) & allows(c, z[lane]);
            let mut any = false;
            for lane in 0..LANES {
                any |= passes(lane);
            }
            if !any {
                continue;
            }
            let (mut alive, start) = ([0; LANES], block * LANES);
            for (lane, alive) in alive.iter_mut().enumerate() {
                *alive = mask(passes(lane));
            }
            if let Some(lane) = self.survivor(&mut alive, &bytes[start..]) {
                return Ok(start + lane);
            }
        }
        Err(blocks * LANES)
    }

    /// The first lane that is still alive after the other probes.
    #[inline]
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
