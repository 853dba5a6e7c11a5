"""The Formulation page: one idea a step, with its words on the left and its picture on the right."""
