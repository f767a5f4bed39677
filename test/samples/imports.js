const importing = (code, shown) => `<python>\n${code}\n</python>{{ ${shown} }}`;

const shop = {
  'shop/__init__.py': 'from .tax import RATE\nfrom . import units\nNAME = __name__',
  'shop/tax.py': 'from shop.units import percent\nRATE = percent(20)',
  'shop/units.py': 'def percent(n):\n    return n / 100',
  'shop/json.py': 'raise ValueError("a package does not hide modules from its own files")',
};

export default {
  'a JavaScript object': {
    template: importing('import shop\nfrom shop import tax as t', 'shop.tax(1), t(2), shop.name'),
    options: { modules: { shop: { name: 'S', tax: (n) => n * 2 } } },
    output: "(2, 4, 'S')",
  },
  'a JavaScript object under a dotted name': {
    template: importing('import app.db\nfrom app import db\nfrom app.db import n', 'app.db.n, db.n, n'),
    options: { modules: { 'app.db': { n: 1 } } },
    output: '(1, 1, 1)',
  },
  'a built-in package gives its submodules': {
    template: importing('import collections, json', 'isinstance({}, collections.abc.Mapping), json.decoder.__name__'),
    output: "(True, 'json.decoder')",
  },
  'everything from a JavaScript object': {
    template: importing('from shop import *', 'a, _b'),
    options: { modules: { shop: { a: 1, _b: 2 } } },
    output: '(1, None)',
  },
  'the modules option comes before a file': {
    template: importing('from utils import where', 'where'),
    files: { 'utils.py': 'where = "file"' },
    options: { modules: { utils: { where: 'option' } } },
    output: 'option',
  },
  'a file comes before a built-in module': {
    template: importing('from __future__ import where', 'where'),
    files: { '__future__.py': 'where = "file"' },
    output: 'file',
  },
  'a bare directory does not hide a built-in module': {
    template: importing('from __future__ import annotations', '1'),
    files: { '__future__/page.phml': '' },
    output: '1',
  },
  'a file beside the template, by either spelling, is one module': {
    template: importing(
      'import utils\nfrom . import utils as same\nfrom .utils import double',
      'utils is same, double(2)',
    ),
    files: { 'utils.py': 'def double(n):\n    return n * 2' },
    output: '(True, 4)',
  },
  'a file further up': {
    view: 'blog/posts/page',
    template: importing('from ...lib.text import word', 'word'),
    files: { 'lib/text.py': 'word = "up"' },
    output: 'up',
  },
  'a component imports from its own directory': {
    template: '<Card />',
    files: { 'components/card.phml': importing('from .data import n', 'n'), 'components/data.py': 'n = 3' },
    output: '3',
  },
  'a package, whose files import each other': {
    template: importing('import shop.tax', 'shop.NAME, shop.RATE, shop.tax.__name__, shop.units.percent(1)'),
    files: shop,
    output: "('shop', 0.2, 'shop.tax', 0.01)",
  },
  'a function named like its module': {
    template: importing('from tools import slug\nfrom tools.slug import slug as same', 'slug("A"), slug is same'),
    files: { 'tools/__init__.py': 'from .slug import slug', 'tools/slug.py': 'slug = lambda s: s.lower()' },
    output: "('a', True)",
  },
  'a module is live': {
    template: importing('import state\nstate.bump()\nstate.n += 10\nstate.bump()', 'state.n, state.__doc__'),
    files: { 'state.py': '"""Counts."""\nn = 0\ndef bump():\n    global n\n    n += 1' },
    output: "(12, 'Counts.')",
  },
  'import * honours __all__, and passes through a module': {
    template: importing('from outer import *', 'a, b'),
    files: { 'outer.py': 'from inner import *', 'inner.py': '__all__ = ["a"]\na = b = 1' },
    output: '(1, None)',
  },
  'a builtin that a module uses is not its member': {
    template: importing('import m', 'hasattr(m, "len"), hasattr(m, "n")'),
    files: { 'm.py': 'n = len("a")' },
    output: '(False, True)',
  },
  'a module in the charset that it declares': {
    template: importing('from m import s', 's'),
    files: { 'm.py': Buffer.from('# -*- coding: latin-1 -*-\r\ns = "é"\r\n', 'latin1') },
    output: 'é',
  },
  'a missing module can be caught': {
    template: importing('try:\n    import absent\nexcept ImportError as e:\n    name = e.name', 'name'),
    output: 'absent',
  },
  'a cycle inside functions is none': {
    template: importing('from a import f', 'f()'),
    files: { 'a.py': 'import b\nN = 1\nf = lambda: b.g()', 'b.py': 'def g():\n    from a import N\n    return N' },
    output: '1',
  },
  'a module sees no locals': {
    template: importing('import m', '1'),
    files: { 'm.py': '\nname = user' },
    data: { user: 'u' },
    error: ['PYTHON_EXCEPTION', 'm.py:2:8', "NameError: name 'user' is not defined", 'page.phml:2:1'],
  },
  'a syntax error in a module names the importer too': {
    template: importing('try:\n    import m\nexcept Exception:\n    pass', '1'),
    files: { 'm.py': 'a = 1\nb = = 2' },
    error: ['PYTHON_SYNTAX', 'm.py:2:5', 'page.phml:3:5'],
  },
  'await at the top of a module': {
    template: importing('import m', '1'),
    files: { 'm.py': 'await f()' },
    error: ['PYTHON_SYNTAX', 'm.py:1:1', "'await' outside"],
  },
  'a missing module': {
    template: importing('import absent.part', '1'),
    error: ['PYTHON_EXCEPTION', '2:1', "ModuleNotFoundError: No module named 'absent'", 'loadPyodide'],
  },
  'a missing submodule': {
    template: importing('from .shop.absent import x', '1'),
    files: { 'shop/other.py': '' },
    error: ['PYTHON_EXCEPTION', '2:1', "No module named '.shop.absent'"],
  },
  'a missing name': {
    template: importing('from m import a, b', '1'),
    files: { 'm.py': 'a = 1' },
    error: ['PYTHON_EXCEPTION', '2:18', "ImportError: cannot import name 'b' from 'm'"],
  },
  'a missing member of a built-in module': {
    template: importing('import __future__', '__future__.braces'),
    error: ['UNSUPPORTED_PYTHON', '3:24', "has no member 'braces'"],
  },
  'a built-in module cannot be changed': {
    template: importing('import __future__\n__future__.x = 1', '1'),
    error: ['UNSUPPORTED_PYTHON', '3:1', 'changing'],
  },
  'a cycle': {
    template: importing('import a', '1'),
    files: { 'a.py': 'from b import y\nx = 1', 'b.py': 'from a import x\ny = 1' },
    error: ['PYTHON_EXCEPTION', 'b.py:1:1', 'circular import: a -> b -> a'],
  },
  'a cycle through a package': {
    template: importing('import p', '1'),
    files: { 'p/__init__.py': 'from . import a\nN = 1', 'p/a.py': 'from p import N' },
    error: ['PYTHON_EXCEPTION', 'a.py:1:15', 'circular import: p -> p.a -> p'],
  },
};
