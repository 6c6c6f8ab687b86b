//! The fixed start of a pattern, where every match has each part at the same offset, and what of it
//! a search should look for first.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::shape::Shape;

/// A probe's offset is a byte. The bound also keeps trying the shape at each offset linear.
const MAX_LENGTH: usize = 256;

/// What one byte of a match can be.
#[derive(Clone, Copy)]
enum Place {
    Byte(u8),
    /// Any of several ASCII characters, as bits.
    Class(u128),
}

pub struct Prefix {
    places: Vec<Place>,
    /// Whether nothing else is in the pattern, assertions aside.
    pub is_whole: bool,
}

impl Prefix {
    pub fn of(shape: &Shape<'_>) -> Prefix {
        let mut places = Vec::new();
        let is_whole = extend(&mut places, shape) && !places.is_empty();
        Prefix { places, is_whole }
    }

    /// The rarest byte of its text, with its offset.
    pub fn pivot(&self) -> Option<(usize, u8)> {
        let places = self.places.iter().enumerate();
        let bytes = places.filter_map(|(offset, place)| Some((offset, place.byte()?)));
        bytes.min_by_key(|&(_, byte)| commonness(byte))
    }

    /// An expression for the run-time `Sieve`, and its first three probes as one number.
    pub fn sieve(&self) -> (TokenStream, u128) {
        let mut offsets: Vec<usize> = (0..self.places.len()).collect();
        offsets.sort_by_cached_key(|&offset| self.places[offset].commonness());
        let probe = |&offset: &usize| {
            let [[a, b], [c, d]] = self.places[offset].ranges();
            [offset as u8, a, b, c, d]
        };
        let probes: Vec<u8> = offsets.iter().flat_map(probe).collect();
        let rarest = std::array::from_fn(|index| probes[index % probes.len()]);
        let (constructor, bytes, offset) = match self.longest_text() {
            (text, offset) if text.len() > 1 => (quote!(text), text, offset),
            _ => (quote!(one_of), self.places[offsets[0]].members(), offsets[0]),
        };
        let [bytes, probes] = [bytes, probes].map(|bytes| Literal::byte_string(&bytes));
        (quote!(rt::Sieve::#constructor(#bytes, #offset, #probes)), u128::from_le_bytes(rarest))
    }

    /// With its offset.
    fn longest_text(&self) -> (Vec<u8>, usize) {
        let (mut longest, mut offset) = ((Vec::new(), 0), 0);
        for run in self.places.split(|place| place.byte().is_none()) {
            if run.len() > longest.0.len() {
                longest = (run.iter().filter_map(Place::byte).collect(), offset);
            }
            offset += run.len() + 1;
        }
        longest
    }
}

/// Adds as much of the shape as is fixed, and tells whether that was all of it.
fn extend(places: &mut Vec<Place>, shape: &Shape<'_>) -> bool {
    let mut push = |place: Place| {
        let fits = places.len() < MAX_LENGTH;
        places.extend(fits.then_some(place));
        fits
    };
    match shape {
        Shape::Text(text) => text.bytes().map(Place::Byte).all(push),
        Shape::Run(set, count) if set.wide.is_empty() => {
            let place = match set.ascii.count_ones() {
                1 => Place::Byte(set.ascii.ilog2() as u8),
                _ => Place::Class(set.ascii),
            };
            (0..count.min).all(|_| push(place)) && count.is_exact()
        }
        Shape::Assert(_) => true,
        Shape::Group(_, body) => extend(places, body),
        Shape::Sequence(items) => items.iter().all(|item| extend(places, item)),
        Shape::Repeat(body, count) if !body.can_be_empty() => {
            (0..count.min).all(|_| extend(places, body)) && count.is_exact()
        }
        Shape::Run(..) | Shape::Choice(_) | Shape::Repeat(..) => false,
    }
}

impl Place {
    fn byte(&self) -> Option<u8> {
        match *self {
            Place::Byte(byte) => Some(byte),
            Place::Class(_) => None,
        }
    }

    fn members(self) -> Vec<u8> {
        match self {
            Place::Byte(byte) => vec![byte],
            Place::Class(mut bits) => {
                let mut members = Vec::new();
                while bits != 0 {
                    members.push(bits.trailing_zeros() as u8);
                    bits &= bits - 1;
                }
                members
            }
        }
    }

    fn commonness(self) -> u32 {
        self.members().into_iter().map(commonness).sum()
    }

    /// The ends of two ranges that hold every member. They part at the widest gap, if there is one.
    fn ranges(self) -> [[u8; 2]; 2] {
        let members = self.members();
        let (Some(&first), Some(&last)) = (members.first(), members.last()) else {
            return [[0; 2]; 2];
        };
        match members.windows(2).max_by_key(|two| two[1] - two[0]) {
            Some(&[below, above]) if above > below + 1 => [[first, below], [above, last]],
            _ => [[first, last]; 2],
        }
    }
}

/// A guess at how often a byte occurs in a thousand of prose, logs or code.
pub fn commonness(byte: u8) -> u32 {
    match byte {
        b' ' => 150,
        b'e' | b't' | b'a' | b'o' | b'i' | b'n' | b's' | b'r' => 50,
        b'j' | b'k' | b'q' | b'x' | b'z' => 4,
        b'a'..=b'z' | b'\n' | 0x80.. => 20,
        b'0'..=b'9' | b'.' | b',' => 10,
        _ => 3,
    }
}
