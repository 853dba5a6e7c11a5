"""The parts of the sidebar that several pages show."""
