//! The isolated solutions of an ideal I of any dimension, by linear algebra.
//!
//! The elements of P/I that generate a submodule of finite dimension form an ideal T. It is the product
//! of the algebra of the isolated solutions and a nilpotent part, which belongs to embedded points.
//!
//! 1. The leading terms bound the degree of the elements of T.
//! 2. T is the largest subspace of that degree which the variables map into itself.
//! 3. A high power of an element of T kills the nilpotent part, and keeps the solutions where it is not zero.

use super::fill;
use crate::any_field::AnyField;
use crate::control::{Control, Phase, Random};
use crate::error::Result;
use crate::linalg::{Echelon, Linear, Row, Support, Vector, refs, total_bytes};
use crate::poly::{TermOrder, TermSet, Terms, degree, divides};
use crate::quotient::{Algebra, GroebnerBasis, Quotient, Table, standard_basis};

/// The degrevlex basis of the isolated solutions, with their multiplicities.
///
/// With `trusts_chance`, one random form and one random element stand for all. Modulo p, the result is
/// then wrong with a chance of about the number of components over p.
pub(crate) fn isolated(
    basis: GroebnerBasis,
    trusts_chance: bool,
    control: &Control,
) -> Result<Quotient> {
    let (ring, field) = (&basis.corners.ring.clone(), &basis.field.clone());
    let Some(top) = highest_degree(&basis.corners.leads, control)? else {
        let nothing = Module { field, products: Vec::new(), one: Row::Zero, dimension: 0 };
        return standard_basis(&nothing, ring, TermOrder::DegRevLex, control);
    };
    let (state, random) = (fill::up_to(&basis, top + 1, control)?, &mut control.random());
    let terms: Vec<&[u32]> =
        state.frontier.staircase.inside.iter().take_while(|term| degree(term) <= top).collect();
    let mut lease = control.lease();
    lease.grow(3 * total_bytes(&state.rules))?;
    let space =
        stable_subspace(&state, [terms.len(), ring.nvars()], trusts_chance, random, control)?;
    let mut torsion = Module::on(&state, &space, ring.nvars(), control)?;
    lease.grow(2 * torsion.products.iter().map(|matrix| total_bytes(matrix)).sum::<usize>())?;
    let as_polynomials = basis_of(field, &space, control)?;

    // T is the sum of `semisimple`, in which `unit` is a unit, and of `rest`, of which `nilpotent` is a nilpotent ideal.
    let (mut semisimple, mut unit, mut nilpotent) =
        (Echelon::default(), Row::Zero, Echelon::default());
    let mut rest: Vec<Row> = (0..space.rank()).map(|i| field.unit(i)).collect();
    while rest.len() > nilpotent.rank() {
        control.report(Phase::Algebra, semisimple.rank() + nilpotent.rank(), space.rank())?;
        torsion.one = field
            .combine(&[random_row(field, rest.len(), random)], &refs(&rest), control)?
            .remove(0);
        let mut table = Table::new(ring.nvars(), control);
        let multiples = table.images(&torsion, terms.iter().copied(), control)?;
        let multiples: Vec<Row> =
            multiples.into_iter().map(|multiple| field.spell_out(multiple)).collect();
        let matrix = field.combine(&as_polynomials, &refs(&multiples), control)?;
        // Fitting's lemma: once the rank of the powers stays, their image and their kernel are complements.
        let (mut images, mut power, mut rank) =
            (rest.clone(), vec![torsion.one.clone()], rest.len());
        loop {
            (images, power) = (
                field.combine(&images, &refs(&matrix), control)?,
                field.combine(&power, &refs(&matrix), control)?,
            );
            if std::mem::replace(
                &mut rank,
                field.independent(&refs(&images), space.rank(), control)?.len(),
            ) == rank
            {
                break;
            }
        }
        if rank == 0 {
            torsion.adjoin(&mut nilpotent, torsion.one.clone(), control)?;
        } else {
            // Those elements may reach into the multiple solutions that now leave the rest.
            nilpotent = Echelon::default();
        }
        semisimple.absorb(field, &refs(&images), control)?;
        unit = field.sum(&[&unit, &power[0]], control)?;
        if trusts_chance {
            break;
        }
        rest = kernel(field, &rest, &images, space.rank(), control)?.1;
    }
    if semisimple.rank() == space.rank() {
        return standard_basis(
            &Module { one: unit, ..torsion },
            ring,
            TermOrder::DegRevLex,
            control,
        );
    }
    let mut algebra = Module::on(&torsion, &semisimple, ring.nvars(), control)?;
    algebra.one = coordinates(field, &[unit], &semisimple, control)?.remove(0);
    standard_basis(&algebra, ring, TermOrder::DegRevLex, control)
}

/// The highest degree of a standard term whose product with every variable is a multiple of a leading term.
/// No leading term of T has a higher one.
fn highest_degree(leads: &Terms, control: &Control) -> Result<Option<u32>> {
    let nvars = leads.nvars();
    // Such a term has each exponent below that of some leading term.
    let mut bounded = leads.clone();
    for x in 0..nvars {
        let mut power = vec![0; nvars];
        power[x] = leads.iter().map(|lead| lead[x]).max().unwrap_or(0);
        if power[x] == 0 {
            return Ok(None);
        }
        bounded.push(&power);
    }
    let standard = TermSet::below(&bounded, usize::MAX, control)?.expect("there is no bound");
    for term in standard.terms().iter().rev() {
        control.check()?;
        let is_reducible = |x: usize| {
            let mut product = term.to_vec();
            product[x] += 1;
            standard.position(&product).is_none()
                && leads.iter().any(|lead| divides(lead, &product))
        };
        if (0..nvars).all(is_reducible) {
            return Ok(Some(degree(term)));
        }
    }
    Ok(None)
}

/// Uniform in a small field. Over Q the entries stay short, since a bad draw costs only time.
fn random_row(field: &AnyField, length: usize, random: &mut Random) -> Row {
    let bound = if field.characteristic() == 0 { 16 } else { field.characteristic().min(1 << 62) };
    field.integer_row(
        &(0..length).map(|column| (column, random.below(bound) as i64)).collect::<Vec<_>>(),
    )
}

/// The largest subspace of the first `size` terms that the variables map into itself.
fn stable_subspace(
    algebra: &dyn Algebra,
    [size, nvars]: [usize; 2],
    trusts_chance: bool,
    random: &mut Random,
    control: &Control,
) -> Result<Echelon> {
    let field = algebra.field();
    let mut space =
        Echelon { pivots: (0..size).collect(), rules: vec![Row::Zero; size], sources: Vec::new() };
    // A random form does nearly all the work. The variables then confirm it, unless chance is trusted.
    let variables = (0..nvars).filter(|_| !trusts_chance).map(|x| field.unit(x));
    let forms: Vec<Row> = [random_row(field, nvars, random)].into_iter().chain(variables).collect();
    let mut quiet = 0;
    for form in forms.iter().cycle() {
        let row = |column| {
            let products: Vec<Row> =
                (0..nvars).map(|x| field.spell_out(algebra.product(column, x))).collect();
            Ok(field.combine(std::slice::from_ref(form), &refs(&products), control)?.remove(0))
        };
        let matrix = (0..size).map(row).collect::<Result<Vec<_>>>()?;
        loop {
            control.report(Phase::Algebra, size - space.rank(), 0)?;
            let (basis, outside) = (
                basis_of(field, &space, control)?,
                field.apply(&refs(&matrix), &space.substitution(), control)?,
            );
            let (kept, rows) = kernel(
                field,
                &basis,
                &field.combine(&basis, &refs(&outside), control)?,
                algebra.dimension(),
                control,
            )?;
            if kept.len() == basis.len() {
                break;
            }
            // Each row has lost only multiples of earlier ones that go, so the echelon form stays reduced.
            space.pivots = kept.into_iter().map(|i| space.pivots[i]).collect();
            space.rules = rows;
            space.rules = basis_of(field, &space, control)?;
            quiet = 0;
        }
        quiet += 1;
        if quiet == forms.len() {
            break;
        }
    }
    Ok(space)
}

/// Each pivot less its rule.
fn basis_of(field: &AnyField, space: &Echelon, control: &Control) -> Result<Vec<Row>> {
    let units: Vec<Row> = space.pivots.iter().map(|&pivot| field.unit(pivot)).collect();
    field.differences(
        &units.iter().zip(&space.rules).map(<[&Row; 2]>::from).collect::<Vec<_>>(),
        control,
    )
}

/// The coordinates of some members of a subspace, which are their entries at its pivots.
fn coordinates(
    field: &AnyField,
    rows: &[Row],
    space: &Echelon,
    control: &Control,
) -> Result<Vec<Row>> {
    let mut places = vec![Vector::Zero; space.pivots.iter().max().map_or(0, |last| last + 1)];
    space.pivots.iter().enumerate().for_each(|(i, &pivot)| places[pivot] = Vector::Unit(i));
    field.apply(&refs(rows), &|column| places.get(column).copied().unwrap_or(Vector::Zero), control)
}

/// The kernel of the map from some rows to their images: the positions of the rows whose images depend on
/// earlier ones, and each such row less that combination.
fn kernel(
    field: &AnyField,
    rows: &[Row],
    images: &[Row],
    width: usize,
    control: &Control,
) -> Result<(Vec<usize>, Vec<Row>)> {
    if images.iter().all(Row::is_zero) {
        return Ok(((0..rows.len()).collect(), rows.to_vec()));
    }
    let found = field.dependencies(&refs(images), &[], width, control)?;
    let lower = field.combine(
        &found.combinations,
        &found.independent.iter().map(|&i| &rows[i]).collect::<Vec<_>>(),
        control,
    )?;
    let dependent: Vec<usize> =
        (0..rows.len()).filter(|i| found.independent.binary_search(i).is_err()).collect();
    let pairs: Vec<_> = dependent.iter().zip(&lower).map(|(&i, lower)| [&rows[i], lower]).collect();
    let kernel = field.differences(&pairs, control)?;
    Ok((dependent, kernel))
}

/// A vector space on which the variables act, with a vector that plays the part of 1.
struct Module<'a> {
    field: &'a AnyField,
    dimension: usize,
    /// The matrix of each variable.
    products: Vec<Vec<Row>>,
    one: Row,
}

impl<'a> Module<'a> {
    /// A subspace of an algebra that the variables map into itself.
    fn on(
        algebra: &'a dyn Algebra,
        space: &Echelon,
        nvars: usize,
        control: &Control,
    ) -> Result<Self> {
        let (field, basis) = (algebra.field(), basis_of(algebra.field(), space, control)?);
        let matrix =
            |x| coordinates(field, &algebra.times(&refs(&basis), x, control)?, space, control);
        Ok(Self {
            field,
            dimension: space.rank(),
            products: (0..nvars).map(matrix).collect::<Result<_>>()?,
            one: Row::Zero,
        })
    }

    /// Makes a submodule larger by an element.
    fn adjoin(&self, submodule: &mut Echelon, element: Row, control: &Control) -> Result<()> {
        let mut rows = vec![element];
        while !rows.is_empty() {
            let new: Vec<&Row> = submodule
                .absorb(self.field, &refs(&rows), control)?
                .into_iter()
                .map(|i| &rows[i])
                .collect();
            rows = (0..self.products.len())
                .map(|x| self.times(&new, x, control))
                .collect::<Result<Vec<_>>>()?
                .concat();
        }
        Ok(())
    }
}

impl Algebra for Module<'_> {
    fn field(&self) -> &AnyField {
        self.field
    }

    fn dimension(&self) -> usize {
        self.dimension
    }

    fn known(&self, term: &[u32]) -> Option<Vector<'_>> {
        (degree(term) == 0).then_some(Vector::Row(&self.one))
    }

    fn product(&self, column: usize, variable: usize) -> Vector<'_> {
        Vector::Row(&self.products[variable][column])
    }
}
