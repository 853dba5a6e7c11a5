"""``python -m fraccolor`` is the ``fraccolor`` command."""

from fraccolor.cli import main

raise SystemExit(main())
