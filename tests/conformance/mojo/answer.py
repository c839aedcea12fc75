"""Answers the calls in a file. Each line is JSON: an expression, the name of a dtype, and the variables' values."""

import json
import struct
import sys
import warnings

import ml_dtypes
import numpy as np

warnings.simplefilter("ignore")


def show(x):
    if isinstance(x, int):
        return str(x)
    if isinstance(x, (float, np.generic)):
        return "#%d" % struct.unpack("Q", struct.pack("d", float(x)))
    return "[%s]" % ", ".join(map(show, x))


for line in open(sys.argv[1], encoding="utf-8"):
    expression, dtype, values = json.loads(line)
    names = {"np": np, "T": dtype and getattr(ml_dtypes, dtype), "values": values}
    try:
        print(show(eval(expression, names)), flush=True)
    except Exception as error:
        print(type(error).__name__, flush=True)
