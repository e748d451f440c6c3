"""Turns the stored cases into a session, and writes their input files into this directory."""

import itertools
import json
import sys
from fractions import Fraction
from pathlib import Path

numbers = itertools.count()


def cases(name):
    lines = (Path(sys.argv[1]) / f"{name}.jsonl").read_text(encoding="utf-8").splitlines()
    assert lines, name
    return map(json.loads, lines)


def stored(text):
    path = Path(f"case{next(numbers)}")
    path.write_text(text, encoding="utf-8")
    return f'"{path}"'


def number(text):
    value = Fraction(text)
    return f"number({value.numerator}) / number({value.denominator})"


def ideal(entries):
    return f"ideal({', '.join(entries) or 0})"


def claim(case, condition):
    print(f"assert({condition}, {json.dumps(case['name'])});")


def solutions(case):
    print('list S = borderSolve(GENS, "digits", 35);')
    claim(case, f"size(S) == {len(case['solutions'])}")
    claim(case, f'attrib(S, "dimension") == {case["dimension"]}')
    for solution in case["solutions"]:
        if solution["exact"]:
            found = f"multiplicityOf({ideal(map(number, solution['exact']))}, S)"
            claim(
                case,
                f"{found} == {solution['multiplicity']}" if "multiplicity" in solution else found,
            )
        else:
            near = ideal(number(part) for coordinate in solution["near"] for part in coordinate)
            kind = "real" if solution["real"] else "complex"
            claim(case, f'listedNear({near}, {solution["multiplicity"]}, "{kind}", S)')


def bases(case):
    given = f'GENS, MARKS, "{case["order"]}"'
    if case.get("admissible") is not None:
        claim(case, f"borderCountOrderIdeals({given}) == {case['admissible']}")
    if case["marking"]["status"] == "ok":
        print(f'list S = markedBorderBasis({given}, "marking");')
        claim(case, f"same(S[1], {ideal(case['marking']['basis'])})")
    else:
        print(f"list S = borderTrace({given});")
        claim(case, f"same(S[size(S)][5], {ideal(case['marking']['order_ideal'])})")


# The stored values have 30 digits.
print("""proc listedNear(ideal parts, int times, string kind, list S)
{
  int i, j, holds;
  number re, im;
  for (i = 1; i <= size(S); i++)
  {
    holds = S[i][2] == times and S[i][3] == kind;
    for (j = 1; holds and j <= nvars(basering); j++)
    {
      re, im = leadcoef(parts[2*j - 1]), leadcoef(parts[2*j]);
      holds = boxHolds(S[i][4], j, re, im, (absValue(re) + absValue(im)) / number(10)^28);
    }
    if (holds) { return(1); }
  }
  return(0);
}""")
for name, check in (("solutions", solutions), ("published", bases), ("generated", bases)):
    for case in cases(name):
        print(f"def R = borderRead({stored(case['input'])}); setring R;")
        check(case)
        print("kill S; kill R;")
print('print("finished");')
