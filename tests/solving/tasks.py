"""Tasks that misbehave, for a worker to run."""

import ctypes
import time

from fraccolor.solving.workers.messages import Progress


def never_answers(channel, *_):
    time.sleep(600)


def holds_the_interpreter_lock(channel):
    channel.send(Progress("Holding"))
    ctypes.PyDLL(None).sleep(600)


def says(channel, messages):
    for message in messages:
        channel.send(message)


def says_nothing(channel):
    pass
