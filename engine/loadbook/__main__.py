import sys

from loadbook.cli import main

sys.exit(main())
