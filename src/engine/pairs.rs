//! The neighbour pairs that must be checked in one degree: one for each minimal syzygy of the
//! corners.
//!
//! For a term t, take the variables x with t/x outside the order ideal, and join x and y if t/xy is
//! outside too. Joined variables lead to the same normal form of t, by the checks of lower degree.
//! So only the components of this graph need comparing, each by its last variable, the cheapest.

use super::frontier::Frontier;
use crate::control::Control;
use crate::error::Result;
use crate::poly::{Place, TermSet};
use crate::sort::Sort;

/// One way to the normal form of a term: the rule of a border term, times a variable or as it is.
#[derive(Clone, Copy)]
pub(super) struct Route {
    pub(super) border: usize,
    pub(super) variable: Option<usize>,
}

/// Two routes to the normal form of one term. Their difference lies in the ideal.
pub(super) type Pair = [Route; 2];

/// The pairs of the top degree, the cheapest first.
pub(super) fn minimal_pairs(frontier: &Frontier, control: &Control) -> Result<Vec<Pair>> {
    let (terms, mut vertices) = split_terms(frontier, control)?;
    vertices.sort_unstable_by(|a, b| b.cmp(a));
    vertices.dedup();
    let graphs: Vec<&[Vertex]> = vertices.chunk_by(|a, b| a.term == b.term).collect();
    let pieces: Vec<_> = graphs.chunks(256).collect();
    let pairs = control.map(pieces.len(), 200 * graphs.len(), |piece, control| {
        control.check()?;
        let pairs = |graph: &&[Vertex]| pairs_of(frontier, &terms.terms()[graph[0].term], graph);
        Ok(pieces[piece].iter().flat_map(pairs).collect::<Vec<_>>())
    })?;
    let mut pairs = pairs.concat();
    pairs.reverse();
    pairs.sort_on(|pair| std::cmp::Reverse(pair[0].variable));
    Ok(pairs)
}

/// The pairs of one term: each component of its graph against the first.
fn pairs_of(frontier: &Frontier, term: &[u32], graph: &[Vertex]) -> Vec<Pair> {
    let leaders = component_leaders(frontier, graph);
    if leaders.len() < 2 {
        return Vec::new();
    }
    // A forced term has its rule already, which was made with the last variable of the whole graph.
    let root = match frontier.find(term) {
        Some(Place::Border(border)) => Route { border, variable: None },
        _ => leaders[0],
    };
    leaders[1..].iter().map(|&leader| [leader, root]).collect()
}

/// A vertex in the graph of `term`, which is `variable` times the border term `border`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Vertex {
    term: usize,
    variable: usize,
    border: usize,
}

/// The terms whose graph has two vertices with no common neighbour, and those vertices. For a disconnected
/// graph, these are all its vertices.
fn split_terms(frontier: &Frontier, control: &Control) -> Result<(TermSet, Vec<Vertex>)> {
    let staircase = &frontier.staircase;
    let nvars = staircase.nvars();
    let (mut terms, mut vertices) = (TermSet::new(nvars), Vec::new());
    let (mut exits, mut term, mut unchecked) = (Vec::new(), vec![0; nvars], 0);
    // A variable that is a corner is coprime to the other corners, and needs no pair.
    let variables =
        (0..nvars).filter(|&variable| matches!(staircase.product(0, variable), Place::Inside(_)));
    let variables: Vec<usize> = variables.collect();
    for base in frontier.below(2) {
        exits.clear();
        exits.extend(variables.iter().filter_map(
            |&variable| match staircase.product(base, variable) {
                Place::Border(border) => Some((variable, border)),
                Place::Inside(_) => None,
            },
        ));
        for (i, &(x, x_base)) in exits.iter().enumerate() {
            for &(y, y_base) in &exits[..i] {
                if frontier
                    .outer(x_base)
                    .iter()
                    .zip(frontier.outer(y_base))
                    .all(|(a, b)| a & b == 0)
                {
                    term.copy_from_slice(&staircase.border[x_base]);
                    term[y] += 1;
                    let term = terms.insert(&term);
                    vertices.push(Vertex { term, variable: y, border: x_base });
                    vertices.push(Vertex { term, variable: x, border: y_base });
                }
            }
        }
        unchecked += nvars + exits.len().pow(2);
        if unchecked > 1 << 16 {
            control.reserve(size_of_val(&vertices[..]) + terms.terms().bytes())?;
            unchecked = 0;
        }
    }
    Ok((terms, vertices))
}

/// The route by the last variable of each component. The vertices descend by variable.
fn component_leaders(frontier: &Frontier, graph: &[Vertex]) -> Vec<Route> {
    let joined = |a: &Vertex, b: &Vertex| {
        frontier.outer(a.border)[b.variable / 64] >> (b.variable % 64) & 1 == 1
    };
    let mut rest = graph.to_vec();
    let mut leaders = Vec::new();
    while !rest.is_empty() {
        let mut reached = vec![rest.remove(0)];
        leaders.push(Route { border: reached[0].border, variable: Some(reached[0].variable) });
        while let Some(vertex) = reached.pop() {
            reached.extend(rest.extract_if(.., |other| joined(&vertex, other)));
        }
    }
    leaders
}
