from fraccolor.ui.solve import replay


def test_a_replay_plays_one_step_at_a_time_and_goes_on_where_it_was_paused(monkeypatch):
    clock = [0.0]
    monkeypatch.setattr(replay.time, "monotonic", lambda: clock[0])
    shown = replay.Replay(1, 4)

    def after(seconds):
        clock[0] += seconds
        shown.advance()
        return shown.step

    shown.play()
    assert [after(0.5), after(60)] == [0, 1]
    shown.move(0)
    assert (after(60), shown.playing) == (1, False)
    shown.play()
    assert [after(3), after(3), shown.playing] == [2, None, False]


def test_steps_stop_at_both_ends():
    shown = replay.Replay(1, 3)
    assert [shown.move(by) or shown.position for by in (1, -1, -5, 9)] == [2, 1, 0, 2]
    none = replay.Replay()
    none.move(-1)
    assert none.step is None
