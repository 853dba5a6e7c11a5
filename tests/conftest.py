import pytest
from hypothesis import settings

from fraccolor.solving.workers.pool import Pool

pytest.register_assert_rewrite("tests.oracle")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture
def pool():
    """A pool of one full slot that no other test shares."""
    own = Pool(slots=1)
    yield own
    own.close()
