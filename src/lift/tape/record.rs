//! The recording: a prime field that notes each operation on rows, and the pruning of its notes.

use std::borrow::Cow;
use std::sync::{Arc, Mutex};

use num_rational::BigRational;

use super::{Operation, Purpose, Step, Support, Tape, Target};
use crate::control::Control;
use crate::engine::{self, Checks, Goal, Rest};
use crate::error::Result;
use crate::field::{Coefficients, Field, PrimeField};

use crate::linalg::{
    Column, Echelon, Entries, Image, Linear, Macaulay, Map, Multiple, Pick, Row, used_columns,
};
use crate::poly::Ideal;
use crate::quotient::Polynomials;

/// A row with its number on the tape. Number 0 is the zero row.
#[derive(Clone, Debug, Default, PartialEq)]
struct Noted {
    entries: Arc<Entries<u32>>,
    number: usize,
}

impl Row for Noted {
    type Value = u32;

    fn entries(&self) -> &Entries<u32> {
        &self.entries
    }

    fn bytes(&self) -> usize {
        self.entries.bytes()
    }
}

#[derive(Debug, Default)]
struct Log {
    steps: Vec<Step>,
    rows: Vec<Arc<Entries<u32>>>,
}

#[derive(Clone, Debug)]
struct Recorder {
    field: PrimeField<u32>,
    log: Arc<Mutex<Log>>,
    is_for_primes: bool,
}

impl Tape {
    /// Runs the engine on an ideal over Q, modulo a prime that divides no coefficient. A replay
    /// will give the wanted rules, by their positions in the border, and zero for the others.
    pub(in crate::lift) fn record(
        ideal: &Ideal,
        field: PrimeField<u32>,
        goal: Goal,
        purpose: Purpose,
        wanted: &dyn Fn(usize) -> bool,
        control: &Control,
    ) -> Result<Self> {
        let log = Log { steps: Vec::new(), rows: vec![Arc::default()] };
        let recorder = Recorder {
            field,
            log: Arc::new(Mutex::new(log)),
            is_for_primes: purpose != Purpose::Fractions,
        };
        let mut positions = 0..;
        let note = |(degree, group): (u32, Polynomials<Entries<u32>>)| {
            let rows = group.rows.into_iter().zip(&mut positions);
            let rows = rows.flat_map(|(row, position)| {
                recorder.note(Operation::Generator(position), vec![row])
            });
            (degree, Polynomials { terms: group.terms, rows: rows.collect() })
        };
        let generators = Polynomials::by_degree(&field, ideal.generators(), control)?
            .into_iter()
            .map(note)
            .collect();
        let checks = &mut Checks::new(Rest::Probed, control);
        let (found, _) =
            engine::complete(&recorder, ideal.ring(), generators, goal, checks, control)?;

        let Log { steps, rows } =
            std::mem::take(&mut *recorder.log.lock().expect("the engine has returned"));
        let rules: Vec<usize> = found
            .rules()
            .iter()
            .enumerate()
            .map(|(i, rule)| if wanted(i) { rule.number } else { 0 })
            .collect();
        let steps = prune(steps, &rows, &rules, control)?;
        let (mut supports, mut lease) = (vec![Support::default(); rows.len()], control.lease());
        for &number in steps.iter().flat_map(|step| &step.results) {
            supports[number] = Support::of(&rows[number]);
            lease.grow(size_of_val(&supports[number].columns[..]))?;
        }
        Ok(Self { steps, supports, rules, frame: found.frame(), _lease: lease })
    }
}

/// The steps, and the parts of steps, that the rules depend on.
fn prune(
    steps: Vec<Step>,
    values: &[Arc<Entries<u32>>],
    rules: &[usize],
    control: &Control,
) -> Result<Vec<Step>> {
    let mut live = vec![false; values.len()];
    rules.iter().chain(&[0]).for_each(|&rule| live[rule] = true);
    let mut kept = Vec::new();
    for mut step in steps.into_iter().rev() {
        if !step.results.iter().any(|&result| live[result]) {
            continue;
        }
        let reads = match &mut step.operation {
            Operation::Generator(_) | Operation::Constant(_) => Vec::new(),
            Operation::Echelon { rows, .. } => rows.clone(),
            Operation::Remainders { matrix, rules } => {
                control.check()?;
                (matrix.rows, step.results) = matrix
                    .rows
                    .iter()
                    .zip(&step.results)
                    .filter(|(_, result)| live[**result])
                    .unzip();
                trim(matrix, rules, values);
                rules.clone()
            }
            Operation::Apply { rows, table } => {
                control.check()?;
                (*rows, step.results) =
                    rows.iter().zip(&step.results).filter(|(_, result)| live[**result]).unzip();
                let used = used_columns(&rows.iter().map(|&row| &*values[row]).collect::<Vec<_>>());
                table.retain(|entry| used.binary_search(&(entry.0 as usize)).is_ok());
                let image = |entry: &(u32, Target)| {
                    if let Target::Row(row) = entry.1 { Some(row as usize) } else { None }
                };
                rows.iter().copied().chain(table.iter().filter_map(image)).collect()
            }
        };
        let touched = reads.into_iter().chain(step.results.iter().copied());
        step.spent = touched.filter(|&row| !std::mem::replace(&mut live[row], true)).collect();
        kept.push(step);
    }
    kept.reverse();
    Ok(kept)
}

/// Drops the reducers, shifts and rules that no row of a matrix leads to.
fn trim(matrix: &mut Macaulay, rules: &mut [usize], values: &[Arc<Entries<u32>>]) {
    let Macaulay { shifts, columns, rows } = matrix;
    let [mut is_reached, mut has_shift, mut has_rule] =
        [columns.len(), shifts.len(), rules.len()].map(|count| vec![false; count]);
    let mut reach = |Multiple { rule, shift }, is_reached: &mut [bool]| {
        (has_rule[rule as usize], has_shift[shift as usize]) = (true, true);
        values[rules[rule as usize]].for_each_stored(|column, _| {
            is_reached[shifts[shift as usize][column] as usize] = true
        });
    };
    for &(multiple, lead) in &*rows {
        reach(multiple, &mut is_reached);
        lead.inspect(|&lead| is_reached[lead as usize] = true);
    }
    for (position, column) in columns.iter_mut().enumerate().rev() {
        match *column {
            Column::Reducible(reducer) if is_reached[position] => reach(reducer, &mut is_reached),
            Column::Reducible(_) => *column = Column::Unused,
            _ => {}
        }
    }
    shifts
        .iter_mut()
        .zip(has_shift)
        .filter(|(_, is_used)| !is_used)
        .for_each(|(shift, _)| *shift = Vec::new());
    rules.iter_mut().zip(has_rule).filter(|(_, is_used)| !is_used).for_each(|(rule, _)| *rule = 0);
}

impl Recorder {
    fn note(&self, operation: Operation, rows: Vec<Entries<u32>>) -> Vec<Noted> {
        let mut log = self.log.lock().expect("nothing panics under this lock");
        let number = |(number, row)| Noted { entries: Arc::new(row), number };
        let noted: Vec<Noted> = (log.rows.len()..).zip(rows).map(number).collect();
        log.rows.extend(noted.iter().map(|row| Arc::clone(&row.entries)));
        log.steps.push(Step {
            operation,
            results: noted.iter().map(|row| row.number).collect(),
            spent: Vec::new(),
        });
        noted
    }
}

fn plain<'a>(rows: &[&'a Noted]) -> Vec<&'a Entries<u32>> {
    rows.iter().map(|row| row.entries()).collect()
}

impl Linear for Recorder {
    type Row = Noted;

    /// The engine makes only rows of small integers, which mean the same in every field.
    fn row(&self, entries: impl IntoIterator<Item = (usize, u64)>) -> Noted {
        let (row, p) = (self.field.row(entries), self.characteristic() as i64);
        let integer =
            |(column, &value): (usize, &u32)| (column, (i64::from(value) + p / 2) % p - p / 2);
        self.note(Operation::Constant(row.iter().map(integer).collect()), vec![row]).remove(0)
    }

    fn values(&self, row: &Noted) -> Vec<u64> {
        self.field.values(row.entries())
    }

    fn apply(
        &self,
        rows: &[&Noted],
        map: Map<'_, '_, Noted>,
        control: &Control,
    ) -> Result<Vec<Noted>> {
        let products =
            self.field.apply(&plain(rows), &|column| map(column).map(Row::entries), control)?;
        let target = |column| match map(column) {
            Image::Zero => Target::Zero,
            Image::Unit(column) => Target::Unit(column as u32),
            Image::Row(row) => Target::Row(row.number as u32),
        };
        let table =
            used_columns(rows).into_iter().map(|column| (column as u32, target(column))).collect();
        Ok(self.note(
            Operation::Apply { rows: rows.iter().map(|row| row.number).collect(), table },
            products,
        ))
    }

    fn echelon(&self, rows: &[&Noted], control: &Control) -> Result<Echelon<Noted>> {
        let Echelon { pivots, rules, sources } = self.field.echelon(&plain(rows), control)?;
        let rows = sources.iter().map(|&source| rows[source].number).collect();
        Ok(Echelon {
            rules: self.note(Operation::Echelon { rows, pivots: pivots.clone() }, rules),
            pivots,
            sources,
        })
    }

    fn suits_f4(&self) -> bool {
        self.is_for_primes
    }

    fn remainders(
        &self,
        matrix: &Macaulay,
        rules: &[&Noted],
        pick: Pick,
        control: &Control,
    ) -> Result<Vec<Noted>> {
        let Pick::Rows(rows) = pick.clone() else {
            unreachable!("a recording takes no combinations")
        };
        let remainders = self.field.remainders(matrix, &plain(rules), pick, control)?;
        control.reserve(matrix.shifts.iter().map(|shift| size_of_val(&shift[..])).sum())?;
        let matrix = Macaulay { rows: matrix.rows[rows].to_vec(), ..matrix.clone() };
        let rules = rules.iter().map(|rule| rule.number).collect();
        Ok(self.note(Operation::Remainders { matrix, rules }, remainders))
    }
}

impl Field for Recorder {
    type Element = u64;

    fn characteristic(&self) -> u64 {
        self.field.characteristic()
    }

    fn integer(&self, value: i64) -> u64 {
        self.field.integer(value)
    }

    fn is_zero(&self, a: &u64) -> bool {
        self.field.is_zero(a)
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.field.add(a, b)
    }

    fn neg(&self, a: &u64) -> u64 {
        self.field.neg(a)
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.field.mul(a, b)
    }

    fn inverse(&self, a: &u64) -> u64 {
        self.field.inverse(a)
    }

    fn fraction(&self, value: &BigRational) -> Option<u64> {
        self.field.fraction(value)
    }

    fn import<'a>(&self, values: &'a Coefficients) -> Option<Cow<'a, [u64]>> {
        self.field.import(values)
    }

    fn export(&self, values: Vec<u64>) -> Coefficients {
        self.field.export(values)
    }
}
