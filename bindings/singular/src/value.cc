#include "value.h"

#include <algorithm>
#include <climits>
#include <cstring>

namespace markedbb {

Value::Value(int type, void *data) {
  value_.Init();
  value_.rtyp = type;
  value_.data = data;
}

Value::Value(std::vector<Value> entries) : Value(LIST_CMD, omAllocBin(slists_bin)) {
  const auto list = static_cast<lists>(value_.data);
  list->Init(static_cast<int>(entries.size()));
  for (size_t i = 0; i < entries.size(); i++) entries[i].moveTo(&list->m[i]);
}

void Value::set(const char *attribute, Value value) {
  sleftv given;
  value.moveTo(&given);
  atSet(&value_, omStrDup(attribute), given.data, given.rtyp);
}

void Value::moveTo(leftv target) noexcept {
  std::memcpy(static_cast<void *>(target), &value_, sizeof value_);
  value_.Init();
}

Value integer(int64_t value) {
  if (value < INT_MIN || value > INT_MAX) return Value(BIGINT_CMD, n_Init(value, coeffs_BIGINT));
  return Value(INT_CMD, reinterpret_cast<void *>(static_cast<intptr_t>(value)));
}

Value integers(const std::vector<uint64_t> &values) {
  if (std::any_of(values.begin(), values.end(), [](uint64_t value) { return value > INT_MAX; })) {
    throw Failure("the result has an entry that is too large for an intvec");
  }
  auto *vector = new intvec(static_cast<int>(values.size()));
  std::copy(values.begin(), values.end(), vector->ivGetVec());
  return Value(INTVEC_CMD, vector);
}

Value certain(Value value, bb_certainty certainty) {
  value.set("certainty", certaintyName(certainty));
  return value;
}

}  // namespace markedbb
