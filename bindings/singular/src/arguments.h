// The arguments of a procedure, read from left to right. They stay the interpreter's.
#pragma once

#include <string>

#include "value.h"

namespace markedbb {

class Arguments {
 public:
  explicit Arguments(leftv first) : next_(first) {}

  leftv next();
  poly polynomial() { return take<poly>(POLY_CMD); }
  ideal entries() { return take<ideal>(IDEAL_CMD); }
  matrix table() { return take<matrix>(MATRIX_CMD); }
  const intvec *integers() { return take<intvec *>(INTVEC_CMD); }
  const char *text() { return take<char *>(STRING_CMD); }
  lists list() { return take<lists>(LIST_CMD); }

 private:
  template <class T>
  T take(int type) {
    return static_cast<T>(data(type));
  }
  void *data(int type);

  leftv next_;
};

// A copy of anything that the interpreter would convert to an ideal. `what` names it in errors.
Ideal asIdeal(leftv argument, const std::string &what);

}  // namespace markedbb
