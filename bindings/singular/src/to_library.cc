#include "to_library.h"

#include "numbers.h"

namespace markedbb {
namespace {

void appendLeadingTerm(Terms &terms, const poly f, const ring r) {
  for (int variable = 1; variable <= rVar(r); variable++) {
    const unsigned long exponent = p_GetExp(f, variable, r);
    if (exponent > UINT32_MAX) {
      throw Failure("the exponent " + std::to_string(exponent) + " is too large");
    }
    terms.exponents.push_back(static_cast<uint32_t>(exponent));
  }
  terms.count++;
}

void appendEntry(Terms &terms, const ideal entries, int index, const std::string &what, ring r) {
  if (pNext(entries->m[index]) != nullptr) {
    throw Failure("entry " + std::to_string(index + 1) + " of " + what + " is not a single term");
  }
  appendLeadingTerm(terms, entries->m[index], r);
}

}  // namespace

Terms toTerms(const ideal entries, const std::string &what, const Call &call) {
  Terms terms;
  for (int i = 0; entries != nullptr && i < IDELEMS(entries); i++) {
    if (entries->m[i] != nullptr) appendEntry(terms, entries, i, what, call.host);
  }
  return terms;
}

Handle<bb_order_ideal> toOrderIdeal(const ideal entries, const Call &call) {
  const Terms terms = toTerms(entries, "the order ideal", call);
  return make<bb_order_ideal>(bb_order_ideal_new, call.library.get(), terms.exponents.data(),
                              terms.count, call.options.get());
}

Handle<bb_poly> toPolynomial(const poly f, const Call &call) {
  Terms terms;
  Fractions coefficients;
  for (poly term = f; term != nullptr; pIter(term)) {
    appendLeadingTerm(terms, term, call.host);
    coefficients.append(pGetCoeff(term), call.host->cf);
  }
  return make<bb_poly>(bb_poly_new, call.library.get(), terms.exponents.data(), terms.count,
                       coefficients.toLibrary(call).get(), call.options.get());
}

Polynomials::Polynomials(const ideal entries, const Call &call) {
  for (int i = 0; i < IDELEMS(entries); i++) {
    call.checkPoint();
    owners_.push_back(toPolynomial(entries->m[i], call));
    pointers_.push_back(owners_.back().get());
  }
}

Handle<bb_ideal> toMarkedIdeal(const ideal generators, const ideal marks, const Call &call) {
  auto marked = make<bb_ideal>(bb_ideal_new, call.library.get());
  for (int i = 0; i < IDELEMS(generators); i++) {
    check(bb_ideal_add, marked.get(), toPolynomial(generators->m[i], call).get());
  }
  for (int i = 0; marks != nullptr && i < IDELEMS(marks); i++) {
    if (marks->m[i] == nullptr) continue;
    if (i >= IDELEMS(generators)) throw Failure("there are more marks than generators");
    Terms mark;
    appendEntry(mark, marks, i, "the marks", call.host);
    check(bb_ideal_set_mark, marked.get(), i, mark.exponents.data());
  }
  return marked;
}

Handle<bb_prebasis> toPrebasis(const ideal polynomials, const ideal orderIdeal, const Call &call) {
  const Polynomials given(polynomials, call);
  return make<bb_prebasis>(bb_prebasis_new, toOrderIdeal(orderIdeal, call).get(), given.data(),
                           given.size(), call.options.get());
}

Handle<bb_points> toPoints(const matrix coordinates, const Call &call) {
  if (MATCOLS(coordinates) != rVar(call.host)) {
    throw Failure("the matrix of points must have one column for each variable");
  }
  Fractions values;
  for (int row = 1; row <= MATROWS(coordinates); row++) {
    for (int column = 1; column <= MATCOLS(coordinates); column++) {
      const poly entry = MATELEM(coordinates, row, column);
      if (entry == nullptr) {
        values.appendZero();
      } else if (p_IsConstant(entry, call.host)) {
        values.append(pGetCoeff(entry), call.host->cf);
      } else {
        throw Failure("point " + std::to_string(row) + " has a coordinate that is not a number");
      }
    }
  }
  return make<bb_points>(bb_points_new, call.library.get(), values.toLibrary(call).get(),
                         call.options.get());
}

}  // namespace markedbb
