// A ring of Singular for a ring of the library, to hold what a file declares.
#pragma once

#include "call.h"
#include "value.h"

namespace markedbb {

// While it lives it is the basering, and the ring of the call's conversions.
class NewRing {
 public:
  // The ring holds at least this exponent.
  NewRing(const bb_ring *library, uint32_t exponent, Call &call);

  // Gives the ring an object. The name is one of GENS, MARKS and POINTS.
  void define(const char *name, Value value);

  Value release();

 private:
  struct Leave {
    void operator()(ring r) const;
    ring previous;
  };
  std::unique_ptr<ip_sring, Leave> ring_;
};

}  // namespace markedbb
