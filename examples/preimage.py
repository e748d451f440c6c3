"""Finds a preimage under a toy hash function, by solving the equations of its rounds.

The function is a Feistel network of cubes, as in MiMC, modulo 2^255 - 19. The message goes in as
one half of the state, beside a zero, and one half comes out. Without the other half the rounds
cannot be run backwards. Each further round triples the number of solutions over the algebraic
closure, which is why the real function takes hundreds.
"""

from hashlib import sha256

import borderbasis

P = 2**255 - 19
ROUNDS = 5
CONSTANTS = [int.from_bytes(sha256(bytes([i])).digest()) % P for i in range(ROUNDS)]


def digest(message: int) -> int:
    before, state = 0, message
    for constant in CONSTANTS:
        before, state = state, (before + (state + constant) ** 3) % P
    return state


def preimages(target: int) -> list[int]:
    variables = [f"x{i}" for i in range(ROUNDS)]
    states = ["0", *variables, str(target)]
    equations = [
        f"{states[i]} + ({states[i + 1]} + {constant})^3 - {states[i + 2]}"
        for i, constant in enumerate(CONSTANTS)
    ]
    solutions = borderbasis.solve(equations, variables, characteristic=P)
    print(f"{len(solutions)} of the {solutions.distinct} solutions lie in the field")
    return [solution["x0"] for solution in solutions]


target = digest(int.from_bytes(b"attack at dawn"))
print(f"digest: {target:#x}")
for message in preimages(target):
    assert digest(message) == target
    print("preimage:", message.to_bytes((message.bit_length() + 7) // 8))
