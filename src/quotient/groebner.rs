//! A reduced Gröbner basis as rules: each leading term equals a row over smaller terms.

use std::sync::Arc;

use super::Spelling;
use crate::any_field::AnyField;
use crate::control::Control;
use crate::error::Result;
use crate::linalg::{Linear, Row, Vector, refs, used_columns};
use crate::poly::{OrderIdeal, Polynomial, Ring, TermOrder, TermSet, Terms, degree};

/// The terms of a reduced Gröbner basis. Both lists ascend in the order.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Corners {
    pub(crate) ring: Ring,
    pub(crate) order: TermOrder,
    pub(crate) leads: Arc<Terms>,
    /// What the columns of the rules stand for: any part of the order ideal that holds their terms.
    pub(crate) terms: Arc<Terms>,
}

impl Corners {
    pub(crate) fn new(ring: &Ring, order: TermOrder, leads: Terms, terms: Terms) -> Self {
        Self { ring: ring.clone(), order, leads: Arc::new(leads), terms: Arc::new(terms) }
    }

    pub(crate) fn of(order_ideal: &OrderIdeal) -> Self {
        Self::new(
            order_ideal.ring(),
            order_ideal.order(),
            order_ideal.corners(),
            order_ideal.terms().clone(),
        )
    }

    /// These corners, with the whole order ideal as `terms`.
    pub(crate) fn with_all_terms(&self, control: &Control) -> Result<Self> {
        let all = TermSet::below(&self.leads, usize::MAX, control)?
            .expect("there is no bound")
            .into_terms();
        Ok(Self {
            terms: Arc::new(all.select(all.ascending_with(self.order, control)?)),
            ..self.clone()
        })
    }
}

/// One rule for each leading term.
#[derive(Clone, Debug)]
pub(crate) struct GroebnerBasis {
    pub(crate) field: AnyField,
    pub(crate) corners: Corners,
    pub(crate) rules: Vec<Row>,
}

impl GroebnerBasis {
    pub(crate) fn is_unit(&self) -> bool {
        self.corners.leads.iter().any(|lead| degree(lead) == 0)
    }

    /// The polynomials of the basis, each with its leading term first and the other terms descending.
    pub(crate) fn polynomials(&self, control: &Control) -> Result<Vec<Polynomial>> {
        let Corners { ring, leads, terms, .. } = &self.corners;
        Spelling::new(&self.field, ring, terms)
            .all(&mut leads.iter().map(Some).zip(&self.rules), control)
    }

    /// This basis, with its list of terms cut down to those that occur in a rule.
    pub(crate) fn compact(self, control: &Control) -> Result<Self> {
        let used = used_columns(&refs(&self.rules));
        if used.len() == self.corners.terms.len() {
            return Ok(self);
        }
        let corners =
            Corners { terms: Arc::new(self.corners.terms.select(used)), ..self.corners.clone() };
        let rules = self.rules_over(&corners, control)?.expect("it has all terms that occur");
        Ok(Self { corners, rules, ..self })
    }

    /// The rules as rows over the terms of `other`. `None` if `other` lacks a term that occurs, or has
    /// different leading terms.
    pub(crate) fn rules_over(
        &self,
        other: &Corners,
        control: &Control,
    ) -> Result<Option<Vec<Row>>> {
        if self.corners == *other {
            return Ok(Some(self.rules.clone()));
        }
        let (rules, mut theirs) = (refs(&self.rules), other.terms.iter());
        let mut images = vec![Vector::Zero; self.corners.terms.len()];
        for column in used_columns(&rules) {
            if !theirs.any(|term| *term == self.corners.terms[column]) {
                return Ok(None);
            }
            images[column] = Vector::Unit(other.terms.len() - theirs.len() - 1);
        }
        let apply = || self.field.apply(&rules, &|column| images[column], control);
        (self.corners.leads == other.leads).then(apply).transpose()
    }
}
