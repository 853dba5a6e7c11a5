PYTHON ?= python3
BIN := $(if $(filter Windows_NT,$(OS)),.venv/Scripts,.venv/bin)

.PHONY: run test lint benchmark pictures

run: .venv/has-app
	$(BIN)/fraccolor app $(ARGS)

test: .venv/has-dev
	$(BIN)/python -m pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder $(ARGS)

lint: .venv/has-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/biome lint --error-on-warnings fraccolor/ui/static/*.js

benchmark: .venv/has-dev .venv/has-peers
	$(BIN)/python -m tests.benchmarks $(ARGS)

pictures: .venv/has-dev
	$(BIN)/python -m docs.make_pictures

# has-app, has-dev and has-peers mark an installed set of extras. The last step compiles the inner
# loops, so that the first solve does not have to.
.venv/has-%: pyproject.toml
	test -d $(BIN) || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".$(if $(filter-out app,$*),[$*])"
	$(BIN)/python -c "from fraccolor.solving.tasks.warm_up import compile_kernels as c; c()"
	touch $@
