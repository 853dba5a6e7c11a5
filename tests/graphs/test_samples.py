"""The samples are clean files. tests/promises/ checks what their texts say."""

from fraccolor.graphs.samples import samples


def test_every_sample_is_clean_and_has_a_lesson():
    assert len(samples()) == 19
    for sample in samples().values():
        assert sample.lesson.endswith(".")
        assert sample.graph().graph["notices"] == []
