//! The recording: a prime field that notes each operation on rows, and the pruning of its notes.

use std::sync::{Arc, Mutex};

use super::{Extent, Operation, Purpose, Step, Tape, Target};
use crate::any_field::AnyField;
use crate::control::Control;
use crate::engine::{self, Checks, Goal, Rest};
use crate::error::Result;
use crate::field::{Field, PrimeField};
use crate::linalg::{
    Column, Echelon, Entries, Linear, Macaulay, Map, Multiple, Pick, Row, Typed, Vector,
    used_columns,
};
use crate::poly::Ideal;
use crate::quotient::Polynomials;

/// The row without its number on the tape.
fn unnumbered(row: &Row) -> &Row {
    if let Row::Recorded(row, _) = row { row } else { row }
}

/// The number of a row on the tape. Number 0 is the zero row.
fn number(row: &Row) -> usize {
    if let Row::Recorded(_, number) = row { *number } else { 0 }
}

#[derive(Debug, Default)]
struct Log {
    steps: Vec<Step>,
    rows: Vec<Arc<Row>>,
}

#[derive(Debug)]
struct Recorder {
    field: PrimeField,
    log: Mutex<Log>,
    is_for_primes: bool,
}

impl Tape {
    /// Runs the engine on an ideal over Q, modulo a prime that divides no coefficient. A replay
    /// will give the wanted rules, by their positions in the border, and zero for the others.
    pub(crate) fn record(
        ideal: &Ideal,
        field: PrimeField,
        goal: Goal,
        purpose: Purpose,
        wanted: &dyn Fn(usize) -> bool,
        control: &Control,
    ) -> Result<Self> {
        let log = Log { steps: Vec::new(), rows: vec![Arc::default()] };
        let recorder = Arc::new(Recorder {
            field,
            log: Mutex::new(log),
            is_for_primes: purpose != Purpose::Fractions,
        });
        let mut positions = 0..;
        let note = |(degree, group): (u32, Polynomials)| {
            let rows = group.rows.into_iter().zip(&mut positions);
            let rows = rows.flat_map(|(row, position)| {
                recorder.note(Operation::Generator(position), vec![row])
            });
            (degree, Polynomials { terms: group.terms, rows: rows.collect() })
        };
        let generators = Polynomials::by_degree(&field.into(), ideal.generators(), control)?
            .into_iter()
            .map(note)
            .collect();
        let checks = &mut Checks::new(Rest::Probed, control);
        let (found, _) = engine::complete(
            &AnyField::Recording(field, recorder.clone()),
            ideal.ring(),
            generators,
            goal,
            checks,
            control,
        )?;

        let Log { steps, rows } =
            std::mem::take(&mut *recorder.log.lock().expect("the engine has returned"));
        let rules: Vec<usize> = found
            .rules()
            .iter()
            .enumerate()
            .map(|(i, rule)| if wanted(i) { number(rule) } else { 0 })
            .collect();
        let steps = prune(steps, &rows, &rules, control)?;
        let (mut extents, mut lease) = (vec![Extent::default(); rows.len()], control.lease());
        for &number in steps.iter().flat_map(|step| &step.results) {
            extents[number] = Extent::of(Typed::of(&rows[number]));
            lease.grow(size_of_val(&extents[number].columns[..]))?;
        }
        let tape = Self { steps, extents, rules, frame: found.frame(), _lease: lease };
        debug_assert!(tape.is_valid());
        Ok(tape)
    }
}

/// The steps, and the parts of steps, that the rules depend on.
fn prune(
    steps: Vec<Step>,
    values: &[Arc<Row>],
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
fn trim(matrix: &mut Macaulay, rules: &mut [usize], values: &[Arc<Row>]) {
    let Macaulay { shifts, columns, rows } = matrix;
    let [mut is_reached, mut has_shift, mut has_rule] =
        [columns.len(), shifts.len(), rules.len()].map(|count| vec![false; count]);
    let mut reach = |Multiple { rule, shift }, is_reached: &mut [bool]| {
        (has_rule[rule as usize], has_shift[shift as usize]) = (true, true);
        Entries::<u32>::of(&values[rules[rule as usize]]).for_each_stored(|column, _| {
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
    fn note(&self, operation: Operation, rows: Vec<Row>) -> Vec<Row> {
        let mut log = self.log.lock().expect("nothing panics under this lock");
        let first = log.rows.len();
        log.rows.extend(rows.into_iter().map(Arc::new));
        let noted: Vec<Row> = (first..)
            .zip(&log.rows[first..])
            .map(|(number, row)| Row::Recorded(Arc::clone(row), number))
            .collect();
        log.steps.push(Step {
            operation,
            results: noted.iter().map(number).collect(),
            spent: Vec::new(),
        });
        noted
    }
}

fn all_unnumbered<'a>(rows: &[&'a Row]) -> Vec<&'a Row> {
    rows.iter().map(|row| unnumbered(row)).collect()
}

impl Linear for Recorder {
    /// The engine makes only rows of small integers, which mean the same in every field.
    fn integer_row(&self, entries: &[(usize, i64)]) -> Row {
        let nonzero = entries.iter().copied().filter(|entry| self.field.integer(entry.1) != 0);
        self.note(Operation::Constant(nonzero.collect()), vec![self.field.integer_row(entries)])
            .remove(0)
    }

    fn apply(&self, rows: &[&Row], map: Map<'_, '_>, control: &Control) -> Result<Vec<Row>> {
        let products = self.field.apply(
            &all_unnumbered(rows),
            &|column| map(column).map(unnumbered),
            control,
        )?;
        let target = |column| match map(column) {
            Vector::Zero => Target::Zero,
            Vector::Unit(column) => Target::Unit(column as u32),
            Vector::Row(row) => Target::Row(number(row) as u32),
        };
        let table =
            used_columns(rows).into_iter().map(|column| (column as u32, target(column))).collect();
        Ok(self.note(
            Operation::Apply { rows: rows.iter().map(|row| number(row)).collect(), table },
            products,
        ))
    }

    fn echelon(&self, rows: &[&Row], control: &Control) -> Result<Echelon> {
        let Echelon { pivots, rules, sources } =
            self.field.echelon(&all_unnumbered(rows), control)?;
        let rows = sources.iter().map(|&source| number(rows[source])).collect();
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
        rules: &[&Row],
        pick: Pick,
        control: &Control,
    ) -> Result<Vec<Row>> {
        let Pick::Rows(rows) = pick.clone() else {
            unreachable!("a recording takes no combinations")
        };
        let remainders = self.field.remainders(matrix, &all_unnumbered(rules), pick, control)?;
        control.reserve(matrix.shifts.iter().map(|shift| size_of_val(&shift[..])).sum())?;
        let matrix = Macaulay { rows: matrix.rows[rows].to_vec(), ..matrix.clone() };
        let rules = rules.iter().map(|rule| number(rule)).collect();
        Ok(self.note(Operation::Remainders { matrix, rules }, remainders))
    }
}
