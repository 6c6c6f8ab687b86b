//! A subset of SMILES, the line notation for molecules: the atoms C, N, O, S, F, Cl and Br, single,
//! double and triple bonds, branches and rings. `{…}` splices a substituent.
//!
//! Run with `cargo run --example smiles`.

use std::collections::BTreeMap;

/// Units in a row, each with the order of its bond to the one before it.
#[derive(Clone)]
struct Molecule(Vec<(usize, Unit)>);

#[derive(Clone)]
enum Unit {
    Atom {
        element: (&'static str, usize),
        /// The numbers of the ring bonds that open or close here.
        rings: Vec<u8>,
        branches: Vec<(usize, Molecule)>,
    },
    /// Bonds to its first atom.
    Substituent(Molecule),
}

tsm::syntax! {
    /// A molecule, such as `CC(=O)O`.
    syntax smiles at crate::Molecule {
        uses { Molecule = crate::Molecule, Unit = crate::Unit }
        grammar {
            chain = first:atom (bonds:bond atoms:atom)* last:substituent?
                => { Molecule(vec![(0, #first), #((#bonds, #atoms),)* #(#last)?]) };
            atom = element:element rings:ring* branches:("(" branch ")")* => {
                Unit::Atom { element: #element, rings: vec![#(#rings),*], branches: vec![#(#branches),*] }
            };
            branch = bond:bond chain:chain => { (#bond, #chain) }
                   | group:spliced => { (1, #group) };
            substituent = group:spliced => { (1, Unit::Substituent(#group)) };
            spliced = "{" group:@expr(&Molecule).borrowed() "}" => { Clone::clone(#group) };
            bond "a bond" = "=" => { 2 } | "#" => { 3 } | "-"? => { 1 };
            ring "a ring number" = [digit] as u8;
            element "an element" = symbol:("F" | "Cl" | "Br") as str => { (#symbol, 1) }
                                 | symbol:("O" | "S") as str => { (#symbol, 2) }
                                 | "N" => { ("N", 3) }
                                 | "C" => { ("C", 4) };
        }
    }
}

impl Molecule {
    /// Counts the atoms, with a hydrogen on each bond that is left over.
    fn count(&self, incoming: usize, counts: &mut BTreeMap<&'static str, usize>) {
        for (index, (order, unit)) in self.0.iter().enumerate() {
            let before = if index == 0 { incoming } else { *order };
            match unit {
                Unit::Substituent(group) => group.count(before, counts),
                Unit::Atom { element: (symbol, valence), rings, branches } => {
                    let mut bonds = before + rings.len();
                    bonds += self.0.get(index + 1).map_or(0, |(order, _)| *order);
                    for (order, branch) in branches {
                        bonds += order;
                        branch.count(*order, counts);
                    }
                    *counts.entry(symbol).or_default() += 1;
                    *counts.entry("H").or_default() += valence.saturating_sub(bonds);
                }
            }
        }
    }

    /// The formula, with carbon and hydrogen first.
    fn formula(&self) -> String {
        let mut counts = BTreeMap::new();
        self.count(0, &mut counts);
        let mut counts = Vec::from_iter(counts);
        counts.sort_by_key(|&(symbol, _)| (symbol != "C", symbol != "H"));
        let term = |(symbol, count): (&str, usize)| match count {
            0 => String::new(),
            1 => symbol.to_owned(),
            _ => format!("{symbol}{count}"),
        };
        counts.into_iter().map(term).collect()
    }
}

fn main() {
    let carboxyl = smiles!("C(=O)O");
    let molecules = [
        ("ethanol", "C2H6O", smiles!("CCO")),
        ("chloroform", "CHCl3", smiles!("ClC(Cl)Cl")),
        ("alanine", "C3H7NO2", smiles!("CC({carboxyl})N")),
        ("aspirin", "C9H8O4", smiles!("CC(=O)OC1=CC=CC=C1{carboxyl}")),
        ("caffeine", "C8H10N4O2", smiles!("CN1C=NC2=C1C(=O)N(C(=O)N2C)C")),
    ];
    for (name, formula, molecule) in molecules {
        assert_eq!(molecule.formula(), formula);
        println!("{name} is {formula}");
    }
}
