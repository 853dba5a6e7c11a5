"""The Formulation page: one idea a step, with its words beside its picture."""
