"""Runs unittest cases and plain test functions in file order, and reports each to the page."""

import ast
import functools
import importlib
import inspect
import io
import json
import os
import sys
import textwrap
import traceback
import unittest
from pathlib import Path

ROOT = "/exercise/"


class Output(io.TextIOBase):
    def __init__(self, reporter):
        self.reporter = reporter

    def write(self, text):
        self.reporter.print(text)
        return len(text)


def explain(error):
    """The error as Python prints it, with only the frames in the exercise's own files."""
    report = traceback.TracebackException.from_exception(error)
    if isinstance(error, SyntaxError) and str(error.filename).startswith(ROOT):
        return "".join(report.format_exception_only()).replace(ROOT, "").strip("\n")
    cause = report
    while cause:
        frames = [frame for frame in cause.stack if frame.filename.startswith(ROOT)]
        cause.stack = traceback.StackSummary.from_list(frames)
        cause = cause.__cause__ or cause.__context__
    return "".join(report.format()).replace(ROOT, "").strip()


class Outcome(unittest.TestResult):
    """The first thing that went wrong in one test, or in any of its subtests."""

    status = "pass"
    message = ""

    def note(self, status, message):
        if self.status == "pass":
            self.status, self.message = status, message

    def note_error(self, error):
        if isinstance(error, AssertionError) and error.args:
            self.note("fail", f"{type(error).__name__}: {error}")
        else:
            self.note("fail" if isinstance(error, AssertionError) else "error", explain(error))

    def addError(self, _test, err):
        self.note_error(err[1])

    addFailure = addError

    def addSubTest(self, _test, _subtest, err):
        if err:
            self.note_error(err[1])

    def addSkip(self, _test, reason):
        self.note("error", f"SkipTest: {reason}")

    def addUnexpectedSuccess(self, _test):
        self.note("fail", "Unexpected success")


@functools.cache
def bodies_in(filename):
    """The body of each function in a file, by the line on which the function or its first decorator stands."""
    source = Path(filename).read_text()
    lines = source.split("\n")
    bodies = {}
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef)):
            first = min(part.lineno for part in [node, *node.decorator_list])
            bodies[first] = textwrap.dedent("\n".join(lines[node.body[0].lineno - 1 : node.end_lineno]))
    return bodies


def place_of(function):
    code = getattr(inspect.unwrap(function), "__code__", None)
    return (code.co_filename, code.co_firstlineno) if code else ("", 0)


def code_of(function):
    filename, line = place_of(function)
    return bodies_in(filename).get(line, "") if filename.startswith(ROOT) else ""


def report(reporter, name, function, case, owner=None):
    title = name.removeprefix("test").replace("_", " ").strip() or name
    task = getattr(function, "trackbook_task", getattr(owner, "trackbook_task", None))
    reporter.begin(title, code_of(function), task)
    outcome = Outcome()
    case.run(outcome)
    reporter.end(outcome.status, outcome.message)


def run_function(reporter, name, function, owner=None):
    for arguments in getattr(function, "trackbook_cases", [{}]):
        suffix = f" {list(arguments.values())}" if arguments else ""
        case = unittest.FunctionTestCase(functools.partial(function, **arguments))
        report(reporter, name + suffix, function, case, owner)


def run_class(reporter, owner):
    names = [name for name in dir(owner) if name.startswith("test") and callable(getattr(owner, name))]
    names.sort(key=lambda name: place_of(getattr(owner, name)))
    if not issubclass(owner, unittest.TestCase):
        for name in names:
            run_function(reporter, name, getattr(owner(), name), owner)
        return
    owner.setUpClass()
    for name in names:
        report(reporter, name, getattr(owner, name), owner(name), owner)
    owner.tearDownClass()


def run_module(reporter, module):
    getattr(module, "setUpModule", lambda: None)()
    for name, value in list(vars(module).items()):
        if getattr(value, "__module__", None) != module.__name__:
            continue
        if inspect.isclass(value) and (issubclass(value, unittest.TestCase) or name.startswith("Test")):
            run_class(reporter, value)
        elif inspect.isfunction(value) and name.startswith("test"):
            run_function(reporter, name, value)
    getattr(module, "tearDownModule", lambda: None)()


def never_skip(*args, **_options):
    return args[0] if len(args) == 1 and inspect.isfunction(args[0]) else lambda test: test


def run(job_text, reporter):
    job = json.loads(job_text)
    for name, text in job["files"].items():
        path = Path(ROOT, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    os.chdir(ROOT)
    tests = [Path(ROOT, name) for name in job["plan"]["files"]]
    sys.path[:0] = [*(str(test.parent) for test in tests), ROOT.rstrip("/")]
    sys.stdin = io.StringIO()
    sys.stdout = sys.stderr = Output(reporter)
    unittest.skip = unittest.skipIf = unittest.skipUnless = never_skip
    unittest.TestCase.skipTest = lambda _test, _reason: None
    try:
        for module in [importlib.import_module(test.stem) for test in tests]:
            run_module(reporter, module)
    except BaseException as error:
        reporter.error(explain(error))
