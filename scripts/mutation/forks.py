"""Each job runs in a fork of a warm interpreter that has never imported the product."""

import gc
import importlib
import multiprocessing
import os
import resource
import signal
from importlib.machinery import SourceFileLoader

_LIBRARIES = (
    "concreteproperties.prestressed_section",
    "hypothesis.strategies",
    "pycba",
    "pytest",
    "scipy.interpolate",
    "scipy.optimize",
    "sectionproperties.analysis",
    "structuralcodes",
)
_MEMORY = 4 << 30
_LOADING = 60
"""Seconds of processor time for a mutant to be imported and its tests collected."""


def warm_up():
    for name in _LIBRARIES:
        importlib.import_module(name)
    gc.freeze()


def forked(job, *arguments, mutant=None):
    """The list of what `job(send, *arguments)` sent, and whether it ran to its end."""
    reader, writer = multiprocessing.Pipe(duplex=False)
    child = multiprocessing.get_context("fork").Process(target=_run, args=(job, writer, arguments, mutant))
    child.start()
    writer.close()
    sent = []
    try:
        while True:
            sent.append(reader.recv())
    except EOFError:
        child.join()
    return sent, child.exitcode == 0


def allow(usual):
    """End this process if its next step hangs. Processor time, so that load decides nothing."""
    signal.setitimer(signal.ITIMER_PROF, 3 + 4 * usual)


def allow_loading():
    signal.setitimer(signal.ITIMER_PROF, _LOADING)


def _run(job, writer, arguments, mutant):
    silence = os.open(os.devnull, os.O_WRONLY)
    os.dup2(silence, 1)
    if mutant:
        os.dup2(silence, 2)
        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
        _plant(os.path.abspath(mutant.path), mutant.source())
        allow_loading()
    job(writer.send, *arguments)


def _plant(path, source):
    """In memory, so that the workers share one copy of the files and its bytecode."""
    original = SourceFileLoader.get_code

    def get_code(loader, name):
        return loader.source_to_code(source, path) if loader.path == path else original(loader, name)

    SourceFileLoader.get_code = get_code
