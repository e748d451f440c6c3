//! What a run of the engine is asked for, and what it gives.

use super::fill;
use crate::any_field::AnyField;
use crate::control::Control;
use crate::error::Result;
use crate::linalg::Row;
use crate::poly::{OrderIdeal, TermOrder};
use crate::quotient::{Corners, GroebnerBasis, Quotient};

/// What the caller will read. The engine does no work beyond that.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Goal {
    /// The degrevlex border basis.
    Border,
    /// The border basis for any order ideal.
    AnyBorder,
    /// The degrevlex Gröbner basis, for which no large order ideal is listed.
    Groebner,
    /// The same for an ideal that need not be zero-dimensional.
    AnyDimension,
}

/// The rules of a zero-dimensional ideal: one for each border term, or one for each corner.
#[derive(Clone)]
pub(crate) enum Found {
    Border(Quotient),
    Groebner(GroebnerBasis),
}

/// The terms of a [`Found`], without coefficients. For an ideal over Q, all but a few primes give the same frame.
#[derive(Clone, PartialEq)]
pub(crate) enum Frame {
    Border(OrderIdeal),
    Groebner(Corners),
}

impl Found {
    pub(crate) fn new(field: AnyField, frame: Frame, rules: Vec<Row>) -> Self {
        match frame {
            Frame::Border(order_ideal) => Self::Border(Quotient { field, order_ideal, rules }),
            Frame::Groebner(corners) => Self::Groebner(GroebnerBasis { field, corners, rules }),
        }
    }

    pub(crate) fn frame(&self) -> Frame {
        match self {
            Self::Border(quotient) => Frame::Border(quotient.order_ideal.clone()),
            Self::Groebner(basis) => Frame::Groebner(basis.corners.clone()),
        }
    }

    pub(crate) fn rules(&self) -> &[Row] {
        let (Self::Border(Quotient { rules, .. }) | Self::Groebner(GroebnerBasis { rules, .. })) =
            self;
        rules
    }

    pub(crate) fn into_quotient(self, control: &Control) -> Result<Quotient> {
        match self {
            Self::Border(quotient) => {
                debug_assert!(quotient.is_valid());
                Ok(quotient)
            }
            Self::Groebner(basis) => fill::border(basis, control),
        }
    }

    /// Converts the rules to the form that a goal asks for. If they are a border basis, it must be the
    /// degrevlex one.
    pub(super) fn for_goal(self, goal: Goal, control: &Control) -> Result<Self> {
        match (self, goal) {
            (Self::Border(quotient), Goal::Groebner) => {
                quotient.corner_rules().compact(control).map(Self::Groebner)
            }
            (Self::Groebner(basis), Goal::Groebner) => basis.compact(control).map(Self::Groebner),
            (found, _) => found.into_quotient(control).map(Self::Border),
        }
    }
}

impl Found {
    pub(crate) fn into_groebner(
        self,
        order: TermOrder,
        control: &Control,
    ) -> Result<GroebnerBasis> {
        match self {
            Self::Groebner(basis) if basis.corners.order == order => Ok(basis),
            found => found.into_quotient(control)?.groebner(order, control),
        }
    }
}
