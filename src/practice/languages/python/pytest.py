"""Stands in for the little of pytest that tests written for unittest use."""

import math
import re
import unittest


def _keep(target):
    return target


class _Marks:
    def task(self, taskno):
        def mark(target):
            target.trackbook_task = taskno
            return target

        return mark

    def parametrize(self, names, values, **_options):
        names = [name.strip() for name in names.split(",")] if isinstance(names, str) else names
        cases = [dict(zip(names, value if len(names) > 1 else [value])) for value in values]

        def mark(test):
            earlier = getattr(test, "trackbook_cases", [{}])
            test.trackbook_cases = [before | case for before in earlier for case in cases]
            return test

        return mark

    def __getattr__(self, _name):
        """Any other mark, such as skip, changes nothing. It may be used bare, or called."""
        return lambda *args, **_options: args[0] if len(args) == 1 and callable(args[0]) else _keep


mark = _Marks()


class raises:
    def __init__(self, expected, match=None):
        self.expected = expected
        self.pattern = match

    def __enter__(self):
        return self

    def __exit__(self, kind, value, _traceback):
        if kind is None:
            fail(f"DID NOT RAISE {self.expected}")
        if not issubclass(kind, self.expected):
            return False
        self.type, self.value = kind, value
        if self.pattern is not None:
            self.match(self.pattern)
        return True

    def match(self, pattern):
        if not re.search(pattern, str(self.value)):
            fail(f"{pattern!r} does not match {str(self.value)!r}")
        return True


class approx:
    def __init__(self, expected, rel=None, abs=None):
        self.expected = expected
        self.rel = rel if rel is not None else (1e-6 if abs is None else 0)
        self.abs = abs if abs is not None else 1e-12

    def __eq__(self, actual):
        if isinstance(self.expected, (list, tuple)):
            return list(actual) == [approx(each, self.rel, self.abs) for each in self.expected]
        return math.isclose(actual, self.expected, rel_tol=self.rel, abs_tol=self.abs)

    def __repr__(self):
        return f"approx({self.expected!r})"


def fail(reason=""):
    raise unittest.TestCase.failureException(reason)
