"""Solves two systems: one with irrational solutions, and one with a double solution."""

import borderbasis

crossings = borderbasis.solve(["x^2 + y^2 - 4", "x*y - 1"], ["x", "y"], over="real", digits=30)
print(f"The circle meets the hyperbola in {len(crossings)} real points ({crossings.certainty}):")
print(crossings)

for point in borderbasis.solve(["x^2 + y^2 - 25", "3*x + 4*y - 25"], ["x", "y"]):
    x, y = point
    print(f"The line touches the circle at ({x}, {y}), with multiplicity {point.multiplicity}")
