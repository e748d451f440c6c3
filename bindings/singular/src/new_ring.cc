#include "new_ring.h"

#include <coeffs/rmodulon.h>

#include <climits>
#include <string>

namespace markedbb {
namespace {

// Above it, Singular's prime fields are the residue rings (integer, p).
constexpr uint64_t largestWordPrime = 2147483647;

coeffs fieldOf(const bb_ring *library, const Call &call) {
  const uint64_t characteristic = bb_ring_characteristic(library);
  if (characteristic == 0) return nInitChar(n_Q, nullptr);
  if (characteristic <= largestWordPrime) return nInitChar(n_Zp, reinterpret_cast<void *>(characteristic));
  const auto exact = make<bb_coefficients>(bb_ring_exact_characteristic, library);
  mpz_t prime;
  mpz_init_set_str(prime, make<char>(bb_coefficients_text, exact.get(), call.options.get()).get(), 10);
  ZnmInfo description = {prime, 1};
  const coeffs field = nInitChar(n_Zn, &description);
  mpz_clear(prime);
  return field;
}

// The variables as the library spells them for Singular, or none if one has no such spelling.
std::vector<std::string> spellings(const bb_ring *library, const Call &call) {
  if (bb_ring_check_format(library, BB_FORMAT_SINGULAR, nullptr) != BB_OK) return {};
  std::vector<std::string> names;
  const int64_t numerator = 1;
  const auto one = make<bb_coefficients>(bb_coefficients_from_int64, &numerator, nullptr, 1);
  for (size_t i = 0; i < bb_ring_nvars(library); i++) {
    std::vector<uint32_t> exponents(bb_ring_nvars(library));
    exponents[i] = 1;
    const auto variable =
        make<bb_poly>(bb_poly_new, library, exponents.data(), 1, one.get(), call.options.get());
    const std::string name =
        make<char>(bb_poly_write, variable.get(), BB_FORMAT_SINGULAR, call.options.get()).get();
    if (name == "GENS" || name == "MARKS" || name == "POINTS") return {};
    names.push_back(name);
  }
  return names;
}

std::vector<std::string> variablesOf(const bb_ring *library, const Call &call) {
  std::vector<std::string> names = spellings(library, call);
  if (!names.empty()) return names;
  std::string note = "// note: Singular cannot use these names, so they become";
  for (size_t i = 0; i < bb_ring_nvars(library); i++) {
    names.push_back("x(" + std::to_string(i + 1) + ")");
    note += (i == 0 ? " " : ", ") + names[i] + " = " + make<char>(bb_ring_variable, library, i).get();
  }
  PrintS((note + "\n").c_str());
  return names;
}

ring ringOf(const bb_ring *library, uint32_t exponent, const Call &call) {
  if (bb_ring_nvars(library) > SHRT_MAX) throw Failure("a ring of Singular cannot have so many variables");
  std::vector<std::string> names = variablesOf(library, call);
  std::vector<char *> pointers;
  for (std::string &name : names) pointers.push_back(name.data());
  const coeffs field = fieldOf(library, call);
  // The blocks of (dp, C) and their end, which the ring takes over.
  constexpr int blocks = 3;
  constexpr unsigned long defaultBound = 0;
  const int nvars = static_cast<int>(names.size());
  auto *order = static_cast<rRingOrder_t *>(omAlloc0(blocks * sizeof(rRingOrder_t)));
  auto *first = static_cast<int *>(omAlloc0(blocks * sizeof(int)));
  auto *last = static_cast<int *>(omAlloc0(blocks * sizeof(int)));
  order[0] = ringorder_dp;
  order[1] = ringorder_C;
  first[0] = 1;
  last[0] = nvars;
  return rDefault(field, nvars, pointers.data(), blocks, order, first, last, nullptr,
                  exponent > SHRT_MAX ? exponent : defaultBound);
}

}  // namespace

NewRing::NewRing(const bb_ring *library, uint32_t exponent, Call &call)
    : ring_(ringOf(library, exponent, call), Leave{currRing}) {
  rChangeCurrRing(ring_.get());
  call.useRing(ring_.get());
}

void NewRing::define(const char *name, Value value) {
  sleftv given;
  value.moveTo(&given);
  const idhdl object = enterid(omStrDup(name), 0, given.rtyp, &ring_->idroot, FALSE, FALSE);
  IDDATA(object) = static_cast<char *>(given.data);
}

Value NewRing::release() {
  rChangeCurrRing(ring_.get_deleter().previous);
  return Value(RING_CMD, ring_.release());
}

void NewRing::Leave::operator()(ring r) const {
  rChangeCurrRing(previous);
  rKill(r);
}

}  // namespace markedbb
