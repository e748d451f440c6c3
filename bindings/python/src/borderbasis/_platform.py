"""What differs between systems. setup.py reads this file too, so it imports nothing of ours."""

import sys

LIBRARY_NAMES = {"darwin": "libborderbasis.dylib", "win32": "borderbasis.dll"}
LIBRARY_NAME = LIBRARY_NAMES.get(sys.platform, "libborderbasis.so")
