"""seeds.py TARGET DIRECTORY: writes the first inputs of a fuzz target's corpus."""

import json
import random
import sys
from pathlib import Path

TABLES = [
    "x,y\n0,0\n1,0\n0,1\n",
    '\ufeffA title\r\n\r\n"dose (mg)";time\r\n0,5;1\r\n-1/3;2e3\r\n;\r\n',
    "pts = [[1, 4], (2, 3)]\n",
    "| run | x |\n|---|---|\n| | (mg) |\n| a | １ |\n",
    "1\t2\t3\n4.5\t-6\t7\n",
]


def ideal_files() -> list[bytes]:
    cases = sorted((Path(__file__).parent.parent / "cases").glob("*.jsonl"))
    records = [json.loads(line) for path in cases for line in path.read_bytes().splitlines()]
    return [record["input"].encode() for record in records if "input" in record]


if __name__ == "__main__":
    tables = [table.encode(encoding) for table in TABLES for encoding in ("utf-8", "utf-16")]
    noise = [random.Random(seed).randbytes(40) for seed in range(200)]
    seeds = {"text": ideal_files(), "points": tables}.get(sys.argv[1], noise)
    for number, seed in enumerate(seeds):
        Path(sys.argv[2], f"seed-{number}").write_bytes(seed)
