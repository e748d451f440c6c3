"""Prints the cases for calls.c: each function of the header, with arguments from the input."""

from header import FUNCTIONS, TYPES, Function, Parameter

HANDLES = [name for name, meaning in TYPES.items() if meaning.startswith("struct")]

# calls.c frees the handles itself, keeps the limits that make every call short, and writes no file.
KEPT_BACK = (
    "_free", "_set_progress", "_set_memory_limit", "_set_time_limit", "_set_threads",
    "_set_checkpoint",
)  # fmt: skip

DRAWS = {
    "const char *const *": "NAMES", "const char *": "text", "const uint32_t *": "exponents()",
    "const int64_t *": "integers()", "const uint64_t *": "(uint64_t *)integers()",
    "const void *": "integers()", "const bb_poly *const *": "polys()",
    "const bb_options *": "options()", "void *": "NULL",
    "bb_pivot_callback": "pivot", "bb_trace_callback": "trace",
    "int32_t": "small()", "int": "small()", "size_t": "small()", "uint64_t": "small()",
}  # fmt: skip


def draw(function: Function, parameter: Parameter) -> str:
    base = parameter.type.removeprefix("const ").rstrip(" *")
    if parameter.name == "err":
        return "&error"
    if parameter.name == "length" and any(p.name == "bytes" for p in function.parameters):
        return "strlen(text)"
    if parameter.name == "characteristic":
        return "characteristic()"
    if known := DRAWS.get(TYPES.get(parameter.type, parameter.type)):
        return known
    if parameter.type.endswith("**"):
        return f"({parameter.type})output({'STRING' if base == 'char' else base.upper()})"
    return f"handle({base.upper()})" if base in HANDLES else f"({parameter.type})spare()"


def case(function: Function) -> str:
    call = f"{function.name}({', '.join(draw(function, p) for p in function.parameters)})"
    lent = function.result.removeprefix("const ").rstrip(" *")
    return f"borrowed[{lent.upper()}] = {call}" if lent in HANDLES else call


if __name__ == "__main__":
    called = [f for f in FUNCTIONS if not f.name.endswith(KEPT_BACK)]
    owned = [name for name in HANDLES if name != "bb_trace"]
    print(f"enum kind {{ STRING, {', '.join(name.upper() for name in HANDLES)}, KINDS }};")
    print("#define OWNED(X)", *(f"X({name.upper()}, {name}_free)" for name in owned))
    print("#define CALLS(X)", *(f"X({i}, {case(f)})" for i, f in enumerate(called)))
    print(f"#define CALL_COUNT {len(called)}")
