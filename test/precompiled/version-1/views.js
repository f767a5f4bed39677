// Written by phml from its templates. Do not edit it: precompile again.
// @ts-nocheck
import { runtime, "__future__" as builtin0, "abc" as builtin1, "bisect" as builtin2, "contextlib" as builtin3, "copy" as builtin4, "functools" as builtin5, "heapq" as builtin6, "html" as builtin7, "itertools" as builtin8, "json" as builtin9, "json.decoder" as builtin10, "math" as builtin11, "operator" as builtin12, "random" as builtin13, "re" as builtin14, "string" as builtin15, "textwrap" as builtin16, "urllib" as builtin17, "urllib.parse" as builtin18, "collections" as builtin19, "collections.abc" as builtin20, "dataclasses" as builtin21, "datetime" as builtin22, "enum" as builtin23, "typing" as builtin24, "zoneinfo" as builtin25, "pyml" as builtin26, "asyncio" as builtin27 } from 'phml/runtime';
const sources = [
{ file: "/app/views/admin/index.phml", text: "<h1>Admin</h1>\n" },
{ file: "/app/views/admin/layout.phml", text: "<section class=\"admin\"><Slot /></section>\n" },
{ file: "/app/views/builtins.phml", text: "<python>\nfrom __future__ import annotations\nimport abc, bisect, contextlib, copy, functools, heapq, html, itertools, json, math, operator, random, re, string, textwrap\nimport urllib.parse\nfrom collections import Counter, abc as containers\nfrom dataclasses import dataclass\nfrom datetime import datetime, timezone\nfrom enum import Enum\nfrom json.decoder import JSONDecodeError\nfrom typing import NamedTuple\nfrom zoneinfo import ZoneInfo\n\n@dataclass\nclass Tea:\n    name: str\n    price: int = 1\nclass Pair(NamedTuple):\n    a: int\nclass Kind(Enum):\n    GREEN = 1\nwith contextlib.suppress(JSONDecodeError):\n    json.loads(\"{\")\nshown = [\n    abc.ABC.__name__, bisect.bisect([1, 3], 2), copy.deepcopy(Tea(\"a\")), functools.reduce(operator.mul, [2, 3]),\n    heapq.nsmallest(1, [2, 1]), html.escape(\"<\"), list(itertools.pairwise(\"abc\")), json.dumps({\"a\": 1.0}), math.isqrt(17),\n    random.Random(\"seed\").randint(1, 1000), re.sub(r\"\\d\", \"#\", \"a1\"), string.capwords(\"a b\"), textwrap.wrap(\"aa bb\", 2),\n    urllib.parse.quote(\"a b\"), Counter(\"aab\"), isinstance([], containers.Sequence), Pair(1), Kind.GREEN,\n    datetime(2024, 6, 1, tzinfo=timezone.utc).astimezone(ZoneInfo(\"Asia/Tokyo\")).isoformat(),\n]\n</python>\n<p @for=\"item in shown\">{{ repr(item) }}</p>\n" },
{ file: "/app/views/chosen.phml", text: "<python>Layout = layout</python><p>Chosen</p>\n" },
{ file: "/app/views/components/card.phml", text: "<python>Props = {\"title\": \"\", \"rows\": []}</python>\n<div class=\"card\"><h2>{{ title }} {{ sorted(slots) }}</h2><For :each=\"row in rows\"><Slot :row=\"row\" /></For></div>\n<style scoped>h2 { color: teal }</style>\n<script>ready()</script>\n" },
{ file: "/app/views/components/share.phml", text: "<python>from money import share</python><b>{{ share(9, people) }}</b>\n" },
{ file: "/app/views/components/tree.phml", text: "<li>{{ node.name }}<ul @if=\"node.children\"><Tree @for=\"child in node.children\" :node=\"child\" /></ul></li>\n" },
{ file: "/app/views/computed.phml", text: "<p>\n  <Markdown :text=\"text\" /></p>\n" },
{ file: "/app/views/contexts.phml", text: "<a href=\"/find?q={{ v }}\" title=\"{{ v }}\" :hidden=\"False\" onclick=\"go({{ v }}, '{{ v }}')\">{{ v }} {{ safe(\"<br>\") }}</a>\n<a :href=\"url\" style=\"color: {{ v }}; content: '{{ v }}'\" @attrs=\"{'class': ['a', 'b'], 'title': v}\">x</a>\n<a href=\"{{ url }}\" :title=\"v\" class=\"a\" :class=\"{'b': True}\" style=\"top: 0\" :style=\"{'left': 0}\">y</a>\n<iframe srcdoc=\"<p>{{ safe('<br>') }}</p>\"></iframe><textarea>{{ v }}</textarea><pre>{{ v }}</pre>\n<script @vars=\"{'v': v}\">use(v)</script><script type=\"application/json\" @json=\"[v, None]\"></script>\n<p>{{ f\"<{v}>\" }} {{ \"a\" \"b\" }}</p>\n" },
{ file: "/app/views/docs/index.phml", text: "<Markdown src=\"guide.md\" /><Markdown extras=\"smarty\">*Tea* -- \"hot\"</Markdown>\n" },
{ file: "/app/views/failing.phml", text: "<p>\n  <Share :people=\"0\" /></p>\n" },
{ file: "/app/views/home.phml", text: "<python>note = \"from the page\"</python>\n<head><title>{{ name }}</title><meta :name=\"'description'\" :content=\"name\"></head>\n<p slot=\"aside\">Aside</p>\n<Card title=\"Teas\" :rows=\"teas\" @let=\"row\" :class=\"{'wide': True}\" @attrs=\"{'data-n': 1}\">{{ row.name.upper() }} {{ row.price }}</Card>\n<ul id=\"list\"><li @for=\"tea in teas\" id=\"row\">{{ tea.name }}</li><li @else>None</li></ul>\n<ul><Tree :node=\"{'name': 'a', 'children': [{'name': 'b', 'children': [{'name': 'c'}]}]}\" /></ul>\n" },
{ file: "/app/views/imports.phml", text: "<python>\nfrom shop import *\nfrom .shop import tax\nfrom money import euros\nfrom stock import count\nimport shop.units\n</python>\n{{ RATE, tax.RATE, units.percent(5), shop.units is units, euros(123456), count(\"sencha\") }}\n" },
{ file: "/app/views/layout.phml", text: "<html>\n<head><title>Shop</title><meta name=\"description\" content=\"Teas\"></head>\n<body><aside><Slot name=\"aside\">Nothing</Slot></aside><main><Slot /></main><footer>{{ site }} {{ note }}</footer></body>\n</html>\n" },
{ file: "/app/views/no-module.phml", text: "<p>{{ 1 }}</p><python>import nowhere</python>\n" },
{ file: "/app/views/plain.html", text: "<!DOCTYPE html><p>{{ site }}</p>\n" },
{ file: "/app/views/pysx.phml", text: "<python>\nfrom pyml import component, pysx\nfrom menus import Menu\n\n@component\nasync def Later(props):\n    return pysx!(pre { props.children })\n\nhtml = pysx!(\n    \"<!-- pysx -->\" br {}\n    a { href: url, title: name, Menu { teas: py { teas[:1] }, name } }\n    script { \"greet(\" name \", 'Dear \" name \"')\" }\n    style { \"a { color: \" name \" }\" }\n)\n</python>\n<Menu :teas=\"teas\"><Later>{{ name }}</Later></Menu>\n{{ html }}\n" },
{ file: "/app/views/python.phml", text: "<python>\nshown = []\ndef show(*values, **named):\n    shown.append((values, named))\n\na, b = numbers[0], numbers[1]\nshow(a + b, a - b, a * b, a / b, a // b, a % b, a ** b, a << b, a >> b, a & b, a | b, a ^ b, -a, +a, ~a, not a, 2.0, 2 ** 70)\nshow(a == b, a != b, a < b, a <= b, a > b, a >= b, a is b, a in numbers, ..., numbers[::-1], {a, b}, {1, 2, 3}, {n for n in numbers})\nc = a\nc += b; c -= 1; c *= b; c //= 2; c %= 7; c **= 2; c <<= 3; c >>= 1; c &= 255; c |= 1; c ^= 2; c /= 2\nfirst, *rest = numbers\ntable = {\"a\": 1, **{n: n for n in numbers}}\ntable[\"b\"] = c\ndel table[\"a\"]\nshow(first, *rest, table, **{\"k\": len(rest)})\nshow(f\"{a:>5} {c:.{b}f} {tea.name!r} {'é'!a} {a!s}\", tea.name.title(), tea.missing, {\"f\": abs}[\"f\"](-1), tea[\"name\"].split(\"n\"))\n\ndef same[T](value: T) -> T:\n    return value\nshow(same(1))\n\nclass Box:\n    size: int = 0\n    def __matmul__(self, other):\n        return other\n    def __enter__(self):\n        return self\n    def __exit__(self, *error):\n        show(\"closed\")\nwith Box() as box:\n    box.size = box @ 3\n    box.other = Box()\n    box.other @= 4\n    show(box.size, box.other)\n    del box.size\n\ndef inner():\n    yield 1\ndef outer():\n    yield from inner()\nshow(list(outer()), sum(n for n in numbers), sorted(numbers, key=lambda n: -n))\n\nfor subject in [[1, 2], {\"k\": 1}, box, None]:\n    match subject:\n        case [x, *_]: show(\"sequence\", x)\n        case {\"k\": x}: show(\"mapping\", x)\n        case Box(size=x): show(\"box\", x)\n        case _: show(\"other\")\n\ndef careful():\n    try:\n        try:\n            assert a < 0, \"positive\"\n        except AssertionError as error:\n            raise ValueError(\"bad\") from error\n        finally:\n            show(\"finally\")\n    except ValueError:\n        again()\ndef again():\n    raise\ndef early():\n    show(late)\n    late = 1\nfor attempt in careful, early:\n    try:\n        attempt()\n    except (ValueError, NameError) as error:\n        show(error, error.__cause__)\n</python>\n<p @for=\"line in shown\">{{ line }}</p>\n<For :each=\"n in 1 / 0\">{{ n }}</For><p @else>{{ repr(_loop_fail_) }}</p>\n<p @for=\"i, n in enumerate(numbers, 1)\">{{ i }} {{ n }}</p>\n" },
{ file: "/app/views/slow.phml", text: "<python>\nimport asyncio\nasync def later(value):\n    await asyncio.sleep(0)\n    return value\nasync def ticks():\n    for n in range(3):\n        yield await later(n)\nasync def total():\n    doubled = (n * 2 async for n in ticks())\n    return sum([n async for n in doubled])\n</python>\n<p>Before</p>{{ await later(\"after\") }}<i @for=\"n in ticks()\">{{ n }}</i>{{ await total() }}\n" },
{ file: "/app/lib/money.py", text: "def euros(cents):\n    return f\"€{cents / 100:,.2f}\"\n\ndef share(total, people):\n    return total // people\n" },
{ file: "/app/views/shop/__init__.py", text: "from .tax import RATE\n__all__ = [\"RATE\", \"units\"]\n" },
{ file: "/app/views/shop/tax.py", text: "from shop.units import percent\nRATE = percent(20)\n" },
{ file: "/app/views/shop/units.py", text: "def percent(n):\n    return n / 100\n" },
{ file: "/app/lib/menus.pyxp", text: "from pyml import pysx, component, Props\n\n@component\ndef Menu(props: Props):\n    return pysx!(\n        ul {\n            class: \"menu\",\n            for i, tea in enumerate(props.teas) {\n                li { data-rank: i, if i == 0 { b { tea.name } } else { tea.name } }\n            }\n        }\n        props.children\n    )\n" },
];
const files = Array.from({ length: 31 }, () => ({}));
files[0].render = ((source, links) => {
'use strict';
const { NO_FILLS, UNBOUND, chooseLayouts, inLayouts, trace } = runtime;
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, (function (out, given, depth) {
let at = 0;
try {
out = out + "<h1>Admin</h1>\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
}), NO_FILLS, undefined, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[0], []);
files[1].render = ((source, links) => {
'use strict';
const { trace } = runtime;
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = attrs;
out = out + "<section class=\"admin\">";
if (fills["$default"] !== undefined) {
const handed = undefined;
out = typeof (t0 = fills["$default"](out, handed, depth, at = 23)) === "string" ? t0 : (yield* t0);
}
out = out + "</section>";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[1], []);
files[2].render = ((source, links) => {
'use strict';
const { htmlOf, trace } = runtime;
const constant1 = { lead: "", html: "<title>Shop</title>", key: "title", source };
const constant2 = { lead: "", html: "<meta name=\"description\" content=\"Teas\">", key: "name=description", source };
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = attrs;
let $site = (("site" in Object.prototype ? Object.hasOwn(variables, "site") : "site" in variables) ? variables["site"] : undefined);
let $note = (("note" in Object.prototype ? Object.hasOwn(variables, "note") : "note" in variables) ? variables["note"] : undefined);
out = output.withDoctype(out);
out = out + "<html>";
out = page.openDocument(out);
out = out + "\n";
out = page.addHead([constant1, constant2], out, "<head>", "", "</head>", depth, true);
out = out + "\n";
out = page.openBody(out);
out = out + "<body><aside>";
out = output.hold(out, "blank");
if (fills["$aside"] !== undefined) {
const handed = undefined;
out = typeof (t0 = fills["$aside"](out, handed, depth, at = 93)) === "string" ? t0 : (yield* t0);
}
if (output.isBlank(out)) {
out = output.drop();
out = out + "Nothing";
} else out = output.keep(out);
out = out + "</aside><main>";
if (fills["$default"] !== undefined) {
const handed = undefined;
out = typeof (t0 = fills["$default"](out, handed, depth, at = 140)) === "string" ? t0 : (yield* t0);
}
out = out + "</main><footer>" + htmlOf($site, at = 166) + " " + htmlOf($note, at = 177) + "</footer>";
out = page.closeBody(out);
out = out + "</body>\n";
out = page.closeBody(out);
out = out + "</html>";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[13], []);
files[3].render = ((source, links) => {
'use strict';
const { NO_FILLS, UNBOUND, chooseLayouts, inLayouts, trace } = runtime;
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, (function (out, given, depth) {
let at = 0;
try {
out = out + "<section class=\"admin\">";
if (fills["$default"] !== undefined) {
const handed = undefined;
out = fills["$default"](out, handed, depth, at = 23);
}
out = out + "</section>\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
}), NO_FILLS, undefined, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[1], []);
files[4].render = ((source, links) => {
'use strict';
const { ContextManager, NO_FILLS, UNBOUND, annotate, asPythonError, buildClass, builtinCode, builtins, catchable, chooseLayouts, findMethod, finishRead, handling, hasArity, htmlOf, importFrom, importModule, inLayouts, invoke, invokeMethod, isData, isHostObject, isTrue, makeDict, makeFloat, makeKeywords, openLoop, raisedWhileHandling, shownToExit, spill, trace } = runtime;
const constant11 = builtins.get("list");
const constant12 = builtinCode(constant11, 1);
const constant13 = makeFloat(1);
const constant14 = builtins.get("isinstance");
const constant15 = builtinCode(constant14, 2);
const constant18 = builtins.get("repr");
const constant19 = builtinCode(constant18, 1);
const constant20 = (function* (out, given, depth, render, output, page, modules, fills, attrs, layouts, $shown, $repr) {
let at = 0, t0, t1;
try {
out = out + "\n";
{
loop17: {
let loop17Items, loop17Index = 0;
let loop17Owes = false;
const loop17Start = "<p>", loop17Joint = "</p><p>";
loop17Items = openLoop(render, $shown, at = 1217);
for (; ; loop17Index++) {
let $item$2;
if (Array.isArray(loop17Items)) {
if (loop17Index >= loop17Items.length) break;
($item$2 = loop17Items[loop17Index]);
} else {
let loop17Item;
if (loop17Owes) out += "</p>";
loop17Owes = false;
loop17Item = (at = 1217, loop17Items.iterator.next());
if (loop17Items.isAsync) loop17Item = (out = output.offer(out), (yield loop17Item));
if (loop17Item.done) break;
($item$2 = loop17Item.value);
}
out = out + (loop17Owes ? loop17Joint : loop17Start) + htmlOf((t0 = $repr, (t1 = $item$2, (t0 === constant18 ? (at = 1227, constant19(t1 ?? null)) : invoke(t0, [t1], undefined, "repr", at = 1227)))), at = 1227);
loop17Owes = true;
if (out.length > output.chunk) out = spill(render, out, at = 1217);
}
if (loop17Owes) out += "</p>";
}
}
out = out + "\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
const constant21 = builtins.get("__name__");
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0, t1, t2, t3;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $annotations = (("annotations" in Object.prototype ? Object.hasOwn(variables, "annotations") : "annotations" in variables) ? variables["annotations"] : undefined);
let $abc = (("abc" in Object.prototype ? Object.hasOwn(variables, "abc") : "abc" in variables) ? variables["abc"] : undefined);
let $bisect = (("bisect" in Object.prototype ? Object.hasOwn(variables, "bisect") : "bisect" in variables) ? variables["bisect"] : undefined);
let $contextlib = (("contextlib" in Object.prototype ? Object.hasOwn(variables, "contextlib") : "contextlib" in variables) ? variables["contextlib"] : undefined);
let $copy = (("copy" in Object.prototype ? Object.hasOwn(variables, "copy") : "copy" in variables) ? variables["copy"] : undefined);
let $functools = (("functools" in Object.prototype ? Object.hasOwn(variables, "functools") : "functools" in variables) ? variables["functools"] : undefined);
let $heapq = (("heapq" in Object.prototype ? Object.hasOwn(variables, "heapq") : "heapq" in variables) ? variables["heapq"] : undefined);
let $html = (("html" in Object.prototype ? Object.hasOwn(variables, "html") : "html" in variables) ? variables["html"] : undefined);
let $itertools = (("itertools" in Object.prototype ? Object.hasOwn(variables, "itertools") : "itertools" in variables) ? variables["itertools"] : undefined);
let $json = (("json" in Object.prototype ? Object.hasOwn(variables, "json") : "json" in variables) ? variables["json"] : undefined);
let $math = (("math" in Object.prototype ? Object.hasOwn(variables, "math") : "math" in variables) ? variables["math"] : undefined);
let $operator = (("operator" in Object.prototype ? Object.hasOwn(variables, "operator") : "operator" in variables) ? variables["operator"] : undefined);
let $random = (("random" in Object.prototype ? Object.hasOwn(variables, "random") : "random" in variables) ? variables["random"] : undefined);
let $re = (("re" in Object.prototype ? Object.hasOwn(variables, "re") : "re" in variables) ? variables["re"] : undefined);
let $string = (("string" in Object.prototype ? Object.hasOwn(variables, "string") : "string" in variables) ? variables["string"] : undefined);
let $textwrap = (("textwrap" in Object.prototype ? Object.hasOwn(variables, "textwrap") : "textwrap" in variables) ? variables["textwrap"] : undefined);
let $urllib = (("urllib" in Object.prototype ? Object.hasOwn(variables, "urllib") : "urllib" in variables) ? variables["urllib"] : undefined);
let $Counter = (("Counter" in Object.prototype ? Object.hasOwn(variables, "Counter") : "Counter" in variables) ? variables["Counter"] : undefined);
let $containers = (("containers" in Object.prototype ? Object.hasOwn(variables, "containers") : "containers" in variables) ? variables["containers"] : undefined);
let $dataclass = (("dataclass" in Object.prototype ? Object.hasOwn(variables, "dataclass") : "dataclass" in variables) ? variables["dataclass"] : undefined);
let $datetime = (("datetime" in Object.prototype ? Object.hasOwn(variables, "datetime") : "datetime" in variables) ? variables["datetime"] : undefined);
let $timezone = (("timezone" in Object.prototype ? Object.hasOwn(variables, "timezone") : "timezone" in variables) ? variables["timezone"] : undefined);
let $Enum = (("Enum" in Object.prototype ? Object.hasOwn(variables, "Enum") : "Enum" in variables) ? variables["Enum"] : undefined);
let $JSONDecodeError = (("JSONDecodeError" in Object.prototype ? Object.hasOwn(variables, "JSONDecodeError") : "JSONDecodeError" in variables) ? variables["JSONDecodeError"] : undefined);
let $NamedTuple = (("NamedTuple" in Object.prototype ? Object.hasOwn(variables, "NamedTuple") : "NamedTuple" in variables) ? variables["NamedTuple"] : undefined);
let $ZoneInfo = (("ZoneInfo" in Object.prototype ? Object.hasOwn(variables, "ZoneInfo") : "ZoneInfo" in variables) ? variables["ZoneInfo"] : undefined);
let $Tea = (("Tea" in Object.prototype ? Object.hasOwn(variables, "Tea") : "Tea" in variables) ? variables["Tea"] : undefined);
let $__name__ = (("__name__" in Object.prototype ? Object.hasOwn(variables, "__name__") : "__name__" in variables) ? variables["__name__"] : constant21);
let $price = (("price" in Object.prototype ? Object.hasOwn(variables, "price") : "price" in variables) ? variables["price"] : undefined);
let $Pair = (("Pair" in Object.prototype ? Object.hasOwn(variables, "Pair") : "Pair" in variables) ? variables["Pair"] : undefined);
let $Kind = (("Kind" in Object.prototype ? Object.hasOwn(variables, "Kind") : "Kind" in variables) ? variables["Kind"] : undefined);
let $GREEN = (("GREEN" in Object.prototype ? Object.hasOwn(variables, "GREEN") : "GREEN" in variables) ? variables["GREEN"] : undefined);
let $list = (("list" in Object.prototype ? Object.hasOwn(variables, "list") : "list" in variables) ? variables["list"] : constant11);
let $isinstance = (("isinstance" in Object.prototype ? Object.hasOwn(variables, "isinstance") : "isinstance" in variables) ? variables["isinstance"] : constant14);
let $shown = (("shown" in Object.prototype ? Object.hasOwn(variables, "shown") : "shown" in variables) ? variables["shown"] : undefined);
let $repr = (("repr" in Object.prototype ? Object.hasOwn(variables, "repr") : "repr" in variables) ? variables["repr"] : constant18);
let $item = (("item" in Object.prototype ? Object.hasOwn(variables, "item") : "item" in variables) ? variables["item"] : undefined);
t0 = importModule(modules, source, "__future__", at = 9);
($annotations = importFrom(modules, t0, "__future__", "annotations", at = 32));
($abc = importModule(modules, source, "abc", at = 44));
($bisect = importModule(modules, source, "bisect", at = 44));
($contextlib = importModule(modules, source, "contextlib", at = 44));
($copy = importModule(modules, source, "copy", at = 44));
($functools = importModule(modules, source, "functools", at = 44));
($heapq = importModule(modules, source, "heapq", at = 44));
($html = importModule(modules, source, "html", at = 44));
($itertools = importModule(modules, source, "itertools", at = 44));
($json = importModule(modules, source, "json", at = 44));
($math = importModule(modules, source, "math", at = 44));
($operator = importModule(modules, source, "operator", at = 44));
($random = importModule(modules, source, "random", at = 44));
($re = importModule(modules, source, "re", at = 44));
($string = importModule(modules, source, "string", at = 44));
($textwrap = importModule(modules, source, "textwrap", at = 44));
importModule(modules, source, "urllib.parse", at = 168);
($urllib = importModule(modules, source, "urllib", at = 168));
t0 = importModule(modules, source, "collections", at = 188);
($Counter = importFrom(modules, t0, "collections", "Counter", at = 212));
($containers = importFrom(modules, t0, "collections", "abc", at = 221));
t0 = importModule(modules, source, "dataclasses", at = 239);
($dataclass = importFrom(modules, t0, "dataclasses", "dataclass", at = 263));
t0 = importModule(modules, source, "datetime", at = 273);
($datetime = importFrom(modules, t0, "datetime", "datetime", at = 294));
($timezone = importFrom(modules, t0, "datetime", "timezone", at = 304));
t0 = importModule(modules, source, "enum", at = 313);
($Enum = importFrom(modules, t0, "enum", "Enum", at = 330));
t0 = importModule(modules, source, "json.decoder", at = 335);
($JSONDecodeError = importFrom(modules, t0, "json.decoder", "JSONDecodeError", at = 360));
t0 = importModule(modules, source, "typing", at = 376);
($NamedTuple = importFrom(modules, t0, "typing", "NamedTuple", at = 395));
t0 = importModule(modules, source, "zoneinfo", at = 406);
($ZoneInfo = importFrom(modules, t0, "zoneinfo", "ZoneInfo", at = 427));
($Tea = invoke($dataclass, [buildClass("Tea", [], undefined, (function (namespace1, cell2) {
let at = 448, t0;
try {
namespace1.set("__module__", $__name__);
namespace1.set("__qualname__", "Tea");
namespace1.set("__doc__", null);
(annotate(namespace1, "name", "str"), null);
(annotate(namespace1, "price", "int"), (t0 = 1, namespace1.set("price", t0), t0));
} catch (thrown) {
throw trace(thrown, source, at);
}
}), at = 448)], undefined, undefined, at = 438));
($Pair = buildClass("Pair", [$NamedTuple], undefined, (function (namespace3, cell4) {
let at = 492;
try {
namespace3.set("__module__", $__name__);
namespace3.set("__qualname__", "Pair");
namespace3.set("__doc__", null);
(annotate(namespace3, "a", "int"), null);
} catch (thrown) {
throw trace(thrown, source, at);
}
}), at = 492));
($Kind = buildClass("Kind", [$Enum], undefined, (function (namespace5, cell6) {
let at = 527, t0;
try {
namespace5.set("__module__", $__name__);
namespace5.set("__qualname__", "Kind");
namespace5.set("__doc__", null);
(t0 = 1, namespace5.set("GREEN", t0), t0);
} catch (thrown) {
throw trace(thrown, source, at);
}
}), at = 527));
{
const manager7 = new ContextManager(invokeMethod(findMethod(t0 = $contextlib, "suppress", at = 575), t0, [$JSONDecodeError], undefined, at = 575), false, at = 564);
let value9;
value9 = (at = 564, manager7.enter());
let failed8 = false;
try {
invokeMethod(findMethod(t0 = $json, "loads", at = 611), t0, ["{"], undefined, at = 611);
}
catch (thrown) {
failed8 = true;
const failure = asPythonError(thrown), place = at;
const error = shownToExit(failure);
try {
let outer10 = handling.error;
handling.error = error;
try {
if (!isTrue((at = 564, manager7.exit(error)))) throw (at = place, error);
} catch (later) {
throw raisedWhileHandling(later, error);
}
finally {
handling.error = outer10;
}
}
finally { if (failure !== error) throw (at = place, failure); }
}
finally {
if (!failed8) (at = 564, manager7.exit());
}
}
($shown = [(isHostObject(t0 = (isHostObject(t0 = $abc) && isData(t1 = (at = 640, t0.ABC)) && !("ABC" in Object.prototype) ? t1 : finishRead(t0, "ABC", t1, false, at = 640))) && isData(t1 = (at = 644, t0.__name__)) && !("__name__" in Object.prototype) ? t1 : finishRead(t0, "__name__", t1, false, at = 644)), invokeMethod(findMethod(t0 = $bisect, "bisect", at = 661), t0, [[1, 3], 2], undefined, at = 661), invokeMethod(findMethod(t0 = $copy, "deepcopy", at = 685), t0, [(t0 = $Tea, (t1 = "a", (hasArity(t0, 1) ? (at = 694, t0.code(t1)) : invoke(t0, [t1], undefined, "Tea", at = 694))))], undefined, at = 685), invokeMethod(findMethod(t0 = $functools, "reduce", at = 715), t0, [(isHostObject(t0 = $operator) && isData(t1 = (at = 731, t0.mul)) && !("mul" in Object.prototype) ? t1 : finishRead(t0, "mul", t1, false, at = 731)), [2, 3]], undefined, at = 715), invokeMethod(findMethod(t0 = $heapq, "nsmallest", at = 755), t0, [1, [2, 1]], undefined, at = 755), invokeMethod(findMethod(t0 = $html, "escape", at = 782), t0, ["<"], undefined, at = 782), (t0 = $list, (t1 = invokeMethod(findMethod(t1 = $itertools, "pairwise", at = 810), t1, ["abc"], undefined, at = 810), (t0 === constant11 ? (at = 795, constant12(t1 ?? null)) : invoke(t0, [t1], undefined, "list", at = 795)))), invokeMethod(findMethod(t0 = $json, "dumps", at = 833), t0, [makeDict([["a", constant13]], at = 839)], undefined, at = 833), invokeMethod(findMethod(t0 = $math, "isqrt", at = 857), t0, [17], undefined, at = 857), invokeMethod(findMethod(t0 = invokeMethod(findMethod(t0 = $random, "Random", at = 879), t0, ["seed"], undefined, at = 879), "randint", at = 894), t0, [1, 1000], undefined, at = 894), invokeMethod(findMethod(t0 = $re, "sub", at = 915), t0, ["\\d", "#", "a1"], undefined, at = 915), invokeMethod(findMethod(t0 = $string, "capwords", at = 945), t0, ["a b"], undefined, at = 945), invokeMethod(findMethod(t0 = $textwrap, "wrap", at = 971), t0, ["aa bb", 2], undefined, at = 971), invokeMethod(findMethod(t0 = (isHostObject(t0 = $urllib) && isData(t1 = (at = 1000, t0.parse)) && !("parse" in Object.prototype) ? t1 : finishRead(t0, "parse", t1, false, at = 1000)), "quote", at = 1006), t0, ["a b"], undefined, at = 1006), (t0 = $Counter, (t1 = "aab", (hasArity(t0, 1) ? (at = 1020, t0.code(t1)) : invoke(t0, [t1], undefined, "Counter", at = 1020)))), (t0 = $isinstance, (t1 = [], (t2 = (isHostObject(t2 = $containers) && isData(t3 = (at = 1062, t2.Sequence)) && !("Sequence" in Object.prototype) ? t3 : finishRead(t2, "Sequence", t3, false, at = 1062)), (t0 === constant14 ? (at = 1036, constant15(t1 ?? null, t2 ?? null)) : invoke(t0, [t1, t2], undefined, "isinstance", at = 1036))))), (t0 = $Pair, (t1 = 1, (hasArity(t0, 1) ? (at = 1073, t0.code(t1)) : invoke(t0, [t1], undefined, "Pair", at = 1073)))), (isHostObject(t0 = $Kind) && isData(t1 = (at = 1087, t0.GREEN)) && !("GREEN" in Object.prototype) ? t1 : finishRead(t0, "GREEN", t1, false, at = 1087)), invokeMethod(findMethod(t0 = invokeMethod(findMethod(t0 = invoke($datetime, [2024, 6, 1], makeKeywords([["tzinfo", (isHostObject(t0 = $timezone) && isData(t1 = (at = 1135, t0.utc)) && !("utc" in Object.prototype) ? t1 : finishRead(t0, "utc", t1, false, at = 1135))]], at = 1126), "datetime", at = 1098), "astimezone", at = 1140), t0, [(t0 = $ZoneInfo, (t1 = "Asia/Tokyo", (hasArity(t0, 1) ? (at = 1151, t0.code(t1)) : invoke(t0, [t1], undefined, "ZoneInfo", at = 1151))))], undefined, at = 1140), "isoformat", at = 1175), t0, [], undefined, at = 1175)]);
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, ((out, given, depth) => constant20(out, given, depth, render, output, page, modules, fills, attrs, layouts, $shown, $repr)), NO_FILLS, { "annotations": $annotations, "abc": $abc, "bisect": $bisect, "contextlib": $contextlib, "copy": $copy, "functools": $functools, "heapq": $heapq, "html": $html, "itertools": $itertools, "json": $json, "math": $math, "operator": $operator, "random": $random, "re": $re, "string": $string, "textwrap": $textwrap, "urllib": $urllib, "Counter": $Counter, "containers": $containers, "dataclass": $dataclass, "datetime": $datetime, "timezone": $timezone, "Enum": $Enum, "JSONDecodeError": $JSONDecodeError, "NamedTuple": $NamedTuple, "ZoneInfo": $ZoneInfo, "Tea": $Tea, "Pair": $Pair, "Kind": $Kind, "shown": $shown }, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[2], []);
files[5].render = ((source, links) => {
'use strict';
const { NO_FILLS, UNBOUND, chooseLayouts, inLayouts, trace } = runtime;
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $layout = (("layout" in Object.prototype ? Object.hasOwn(variables, "layout") : "layout" in variables) ? variables["layout"] : undefined);
let $Layout = UNBOUND;
($Layout = $layout);
const layouts = chooseLayouts(render, ($Layout === UNBOUND ? UNBOUND : $Layout), at = 8);
out = typeof (t0 = inLayouts(render, out, layouts, (function (out, given, depth) {
let at = 0;
try {
out = out + "<p>Chosen</p>\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
}), NO_FILLS, undefined, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[3], []);
files[6].render = ((source, links) => {
'use strict';
const { NO_FILLS, UNBOUND, builtinCode, builtins, catchable, chooseLayouts, htmlOf, inLayouts, invoke, openLoop, slotNames, spill, trace } = runtime;
const constant1 = builtins.get("sorted");
const constant2 = builtinCode(constant1, 1);
const constant5 = (function* (out, given, depth, render, output, page, modules, fills, attrs, layouts, $title, $sorted, $slots, $rows, $default) {
let at = 0, t0, t1;
try {
out = page.addStyle("<style>h2[data-phml-s34a4ops] { color: teal }</style>", out);
out = out + "\n<div class=\"card\" data-phml-s34a4ops><h2 data-phml-s34a4ops>" + htmlOf($title, at = 76) + " " + htmlOf((t0 = $sorted, (t1 = $slots, (t0 === constant1 ? (at = 88, constant2(t1 ?? null)) : invoke(t0, [t1], undefined, "sorted", at = 88)))), at = 88) + "</h2>";
{
loop4: {
let loop4Items, loop4Index = 0;
loop4Items = openLoop(render, $rows, at = 128);
for (; ; loop4Index++) {
let $row$2;
if (Array.isArray(loop4Items)) {
if (loop4Index >= loop4Items.length) break;
($row$2 = loop4Items[loop4Index]);
} else {
let loop4Item;
loop4Item = (at = 128, loop4Items.iterator.next());
if (loop4Items.isAsync) loop4Item = (out = output.offer(out), (yield loop4Item));
if (loop4Item.done) break;
($row$2 = loop4Item.value);
}
if (fills["$default"] !== undefined) {
const handed = [["row", $row$2]];
out = fills["$default"](out, handed, depth, at = 134);
}
if (out.length > output.chunk) out = spill(render, out, at = 128);
}
}
}
out = out + "</div>\n\n";
out = page.addHeadItem("<script>ready()</script>", out, undefined, source);
out = out + "\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $title = (("title" in Object.prototype ? Object.hasOwn(variables, "title") : "title" in variables) ? variables["title"] : undefined);
let $rows = (("rows" in Object.prototype ? Object.hasOwn(variables, "rows") : "rows" in variables) ? variables["rows"] : undefined);
let $sorted = (("sorted" in Object.prototype ? Object.hasOwn(variables, "sorted") : "sorted" in variables) ? variables["sorted"] : constant1);
let $slots = (("slots" in Object.prototype ? Object.hasOwn(variables, "slots") : "slots" in variables) ? variables["slots"] : slotNames(fills));
let $row = (("row" in Object.prototype ? Object.hasOwn(variables, "row") : "row" in variables) ? variables["row"] : undefined);
let $default = (("default" in Object.prototype ? Object.hasOwn(variables, "default") : "default" in variables) ? variables["default"] : undefined);
{
const bound0 = (("title" in Object.prototype ? Object.hasOwn(variables, "title") : "title" in variables) ? variables["title"] : undefined) !== undefined ? (("title" in Object.prototype ? Object.hasOwn(variables, "title") : "title" in variables) ? variables["title"] : undefined) : "";
const bound1 = (("rows" in Object.prototype ? Object.hasOwn(variables, "rows") : "rows" in variables) ? variables["rows"] : undefined) !== undefined ? (("rows" in Object.prototype ? Object.hasOwn(variables, "rows") : "rows" in variables) ? variables["rows"] : undefined) : [];
($title = bound0);
($rows = bound1);
}
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, ((out, given, depth) => constant5(out, given, depth, render, output, page, modules, fills, attrs, layouts, $title, $sorted, $slots, $rows, $default)), NO_FILLS, { "title": $title, "rows": $rows }, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[4], []);
files[7].render = ((source, links) => {
'use strict';
const { builtinCode, builtins, catchable, htmlOf, invoke, openLoop, slotNames, spill, trace } = runtime;
const constant1 = builtins.get("sorted");
const constant2 = builtinCode(constant1, 1);
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0, t1;
try {
const { output, page, environment: { modules } } = render;
const variables = attrs;
let $title = (("title" in Object.prototype ? Object.hasOwn(variables, "title") : "title" in variables) ? variables["title"] : undefined);
let $rows = (("rows" in Object.prototype ? Object.hasOwn(variables, "rows") : "rows" in variables) ? variables["rows"] : undefined);
let $sorted = (("sorted" in Object.prototype ? Object.hasOwn(variables, "sorted") : "sorted" in variables) ? variables["sorted"] : constant1);
let $slots = slotNames(fills);
{
const bound0 = (("title" in Object.prototype ? Object.hasOwn(variables, "title") : "title" in variables) ? variables["title"] : undefined) !== undefined ? (("title" in Object.prototype ? Object.hasOwn(variables, "title") : "title" in variables) ? variables["title"] : undefined) : "";
const bound1 = (("rows" in Object.prototype ? Object.hasOwn(variables, "rows") : "rows" in variables) ? variables["rows"] : undefined) !== undefined ? (("rows" in Object.prototype ? Object.hasOwn(variables, "rows") : "rows" in variables) ? variables["rows"] : undefined) : [];
($title = bound0);
($rows = bound1);
}
out = page.addStyle("<style>h2[data-phml-s34a4ops] { color: teal }</style>", out);
out = page.addScript("<script>ready()</script>", out);
out = out + "<div class=\"card\" data-phml-s34a4ops><h2 data-phml-s34a4ops>" + htmlOf($title, at = 76) + " " + htmlOf((t0 = $sorted, (t1 = $slots, (t0 === constant1 ? (at = 88, constant2(t1 ?? null)) : invoke(t0, [t1], undefined, "sorted", at = 88)))), at = 88) + "</h2>";
{
loop4: {
let loop4Items, loop4Index = 0;
loop4Items = openLoop(render, $rows, at = 128);
for (; ; loop4Index++) {
let $row$1;
if (Array.isArray(loop4Items)) {
if (loop4Index >= loop4Items.length) break;
($row$1 = loop4Items[loop4Index]);
} else {
let loop4Item;
loop4Item = (at = 128, loop4Items.iterator.next());
if (loop4Items.isAsync) loop4Item = (out = output.offer(out), (yield loop4Item));
if (loop4Item.done) break;
($row$1 = loop4Item.value);
}
if (fills["$default"] !== undefined) {
const handed = [["row", $row$1]];
out = typeof (t0 = fills["$default"](out, handed, depth, at = 134)) === "string" ? t0 : (yield* t0);
}
if (out.length > output.chunk) out = spill(render, out, at = 128);
}
}
}
out = out + "</div>";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[4], []);
files[8].render = ((source, links) => {
'use strict';
const { NO_FILLS, UNBOUND, chooseLayouts, hasArity, htmlOf, importFrom, importModule, inLayouts, invoke, trace } = runtime;
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $share = (("share" in Object.prototype ? Object.hasOwn(variables, "share") : "share" in variables) ? variables["share"] : undefined);
let $people = (("people" in Object.prototype ? Object.hasOwn(variables, "people") : "people" in variables) ? variables["people"] : undefined);
t0 = importModule(modules, source, "money", at = 8);
($share = importFrom(modules, t0, "money", "share", at = 26));
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, (function (out, given, depth) {
let at = 0, t0, t1, t2;
try {
out = out + "<b>" + htmlOf((t0 = $share, (t1 = 9, (t2 = $people, (hasArity(t0, 2) ? (at = 46, t0.code(t1, t2)) : invoke(t0, [t1, t2], undefined, "share", at = 46))))), at = 46) + "</b>\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
}), NO_FILLS, { "share": $share }, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[5], []);
files[9].render = ((source, links) => {
'use strict';
const { NO_FILLS, UNBOUND, catchable, chooseLayouts, descend, finishRead, htmlOf, inLayouts, isData, isHostObject, isTrue, openLoop, spill, trace } = runtime;
const constant4 = (function* (out, given, depth, render, output, page, modules, fills, attrs, layouts, $node) {
let at = 0, t0, t1;
try {
out = out + "<li>" + htmlOf((isHostObject(t0 = $node) && isData(t1 = (at = 12, t0.name)) && !("name" in Object.prototype) ? t1 : finishRead(t0, "name", t1, false, at = 12)), at = 7);
if (isTrue((isHostObject(t0 = $node) && isData(t1 = (at = 33, t0.children)) && !("children" in Object.prototype) ? t1 : finishRead(t0, "children", t1, false, at = 33)), at = 28)) {
out = out + "<ul>";
{
loop2: {
let loop2Items, loop2Index = 0;
loop2Items = openLoop(render, (isHostObject(t0 = $node) && isData(t1 = (at = 69, t0.children)) && !("children" in Object.prototype) ? t1 : finishRead(t0, "children", t1, false, at = 69)), at = 64);
for (; ; loop2Index++) {
let $child$2;
if (Array.isArray(loop2Items)) {
if (loop2Index >= loop2Items.length) break;
($child$2 = loop2Items[loop2Index]);
} else {
let loop2Item;
loop2Item = (at = 64, loop2Items.iterator.next());
if (loop2Items.isAsync) loop2Item = (out = output.offer(out), (yield loop2Item));
if (loop2Item.done) break;
($child$2 = loop2Item.value);
}
{
const value3 = $child$2 ?? null;
if (out.length > output.chunk) out = spill(render, out, at = 43);
out = typeof (t0 = links[0].render(render, out, NO_FILLS, undefined, value3, descend(render, depth, "Tree", at = 43))) === "string" ? t0 : (yield* t0);
}
if (out.length > output.chunk) out = spill(render, out, at = 64);
}
}
}
out = out + "</ul></li>\n";
} else {
out = out + "</li>\n";
}
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $node = (("node" in Object.prototype ? Object.hasOwn(variables, "node") : "node" in variables) ? variables["node"] : undefined);
let $child = (("child" in Object.prototype ? Object.hasOwn(variables, "child") : "child" in variables) ? variables["child"] : undefined);
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, ((out, given, depth) => constant4(out, given, depth, render, output, page, modules, fills, attrs, layouts, $node)), NO_FILLS, undefined, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[6], [files[10]]);
files[10].render = ((source, links) => {
'use strict';
const { NO_FILLS, catchable, descend, finishRead, htmlOf, isData, isHostObject, isTrue, mergedAttributes, openLoop, spill, trace } = runtime;
return (function* (render, out, fills, attrs, prop0, depth) {
let at = 0, t0, t1;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $node = prop0 !== undefined ? prop0 : (("node" in Object.prototype ? Object.hasOwn(variables, "node") : "node" in variables) ? variables["node"] : undefined);
if (attrs === undefined) {
out = out + "<li>";
} else {
out = out + "<li" + mergedAttributes("li", [...(attrs?.entries() ?? [])], at = 0) + ">";
}
out = out + htmlOf((isHostObject(t0 = $node) && isData(t1 = (at = 12, t0.name)) && !("name" in Object.prototype) ? t1 : finishRead(t0, "name", t1, false, at = 12)), at = 7);
if (isTrue((isHostObject(t0 = $node) && isData(t1 = (at = 33, t0.children)) && !("children" in Object.prototype) ? t1 : finishRead(t0, "children", t1, false, at = 33)), at = 28)) {
out = out + "<ul>";
{
loop2: {
let loop2Items, loop2Index = 0;
loop2Items = openLoop(render, (isHostObject(t0 = $node) && isData(t1 = (at = 69, t0.children)) && !("children" in Object.prototype) ? t1 : finishRead(t0, "children", t1, false, at = 69)), at = 64);
for (; ; loop2Index++) {
let $child$1;
if (Array.isArray(loop2Items)) {
if (loop2Index >= loop2Items.length) break;
($child$1 = loop2Items[loop2Index]);
} else {
let loop2Item;
loop2Item = (at = 64, loop2Items.iterator.next());
if (loop2Items.isAsync) loop2Item = (out = output.offer(out), (yield loop2Item));
if (loop2Item.done) break;
($child$1 = loop2Item.value);
}
{
const value3 = $child$1 ?? null;
if (out.length > output.chunk) out = spill(render, out, at = 43);
out = typeof (t0 = links[0].render(render, out, NO_FILLS, undefined, value3, descend(render, depth, "Tree", at = 43))) === "string" ? t0 : (yield* t0);
}
if (out.length > output.chunk) out = spill(render, out, at = 64);
}
}
}
out = out + "</ul></li>";
} else {
out = out + "</li>";
}
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[6], [files[10]]);
files[11].render = ((source, links) => {
'use strict';
const { NO_FILLS, UNBOUND, chooseLayouts, inLayouts, markdownOf, trace } = runtime;
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $text = (("text" in Object.prototype ? Object.hasOwn(variables, "text") : "text" in variables) ? variables["text"] : undefined);
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, (function (out, given, depth) {
let at = 0;
try {
out = out + "<p>\n  <article>" + markdownOf(render, source, "user", $text, null, null, at = 6) + "</article></p>\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
}), NO_FILLS, undefined, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[7], []);
files[12].render = ((source, links) => {
'use strict';
const { NO_FILLS, UNBOUND, Vetted, attributeHtmlOf, boundAttribute, builtinCode, builtins, checkedUrl, chooseLayouts, cssString, cssValue, documentText, escapeAttribute, htmlOf, htmlOfField, inLayouts, invoke, javaScriptString, javaScriptValue, makeDict, mergedAttributes, scriptJson, scriptVariables, spreadAttributes, textOf, trace, urlComponent } = runtime;
const constant1 = builtins.get("safe");
const constant2 = builtinCode(constant1, 1);
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $v = (("v" in Object.prototype ? Object.hasOwn(variables, "v") : "v" in variables) ? variables["v"] : undefined);
let $safe = (("safe" in Object.prototype ? Object.hasOwn(variables, "safe") : "safe" in variables) ? variables["safe"] : constant1);
let $url = (("url" in Object.prototype ? Object.hasOwn(variables, "url") : "url" in variables) ? variables["url"] : undefined);
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, (function (out, given, depth) {
let at = 0, t0, t1;
try {
out = out + "<a href=\"/find?q=" + escapeAttribute(urlComponent($v, at = 20)) + "\" title=\"" + attributeHtmlOf($v, at = 36) + "\"" + boundAttribute("hidden", "plain", false, at = 51) + " onclick=\"go(" + escapeAttribute(javaScriptValue($v, at = 73)) + ", '" + escapeAttribute(javaScriptString($v, at = 83)) + "')\">" + htmlOf($v, at = 94) + " " + htmlOf((t0 = $safe, (t1 = "<br>", (t0 === constant1 ? (at = 102, constant2(t1 ?? null)) : invoke(t0, [t1], undefined, "safe", at = 102)))), at = 102) + "</a>\n<a" + mergedAttributes("a", [["href", $url], ["style", new Vetted(("color: " + cssValue($v, at = 154) + "; content: '" + cssString($v, at = 173) + "'"), "style")], ...spreadAttributes(makeDict([["class", ["a", "b"]], ["title", $v]], at = 188), at = 188)], at = 122) + ">x</a>\n<a href=\"" + escapeAttribute(checkedUrl($url, "url", at = 241)) + "\"" + boundAttribute("title", "plain", $v, at = 257) + boundAttribute("class", "class", ["a", makeDict([["b", true]], at = 278)], at = 229) + boundAttribute("style", "style", [new Vetted("top: 0", "style"), makeDict([["left", 0]], at = 314)], at = 229) + ">y</a>\n<iframe srcdoc=\"&lt;p&gt;" + escapeAttribute(documentText((t0 = $safe, (t1 = "<br>", (t0 === constant1 ? (at = 355, constant2(t1 ?? null)) : invoke(t0, [t1], undefined, "safe", at = 355)))), at = 355)) + "&lt;/p&gt;\"></iframe><textarea>";
out = output.hold(out, "newline");
out = out + htmlOf($v, at = 398);
out = output.keep(out);
out = out + "</textarea><pre>";
out = output.hold(out, "newline");
out = out + htmlOf($v, at = 421);
out = output.keep(out);
out = out + "</pre>\n";
out = page.addHeadItem("<script>" + scriptVariables(makeDict([["v", $v]], at = 447), at = 447) + "use(v)</script>", out, undefined, source);
out = page.addHeadItem("<script type=\"application/json\">" + scriptJson([$v, null], at = 511) + "</script>", out, undefined, source);
out = out + "\n<p>&lt;" + htmlOfField($v, at = 541) + "&gt; ab</p>\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
}), NO_FILLS, undefined, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[8], []);
files[13].render = ((source, links) => {
'use strict';
const { NO_FILLS, UNBOUND, chooseLayouts, inLayouts, trace } = runtime;
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, (function (out, given, depth) {
let at = 0;
try {
out = out + "<article><h1>Guide</h1>\n<pre><code class=\"hljs language-js\"><span class=\"hljs-keyword\">const</span> a = <span class=\"hljs-number\">1</span>;\n</code></pre>\n</article><article><p><em>Tea</em> – “hot”</p>\n</article>\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
}), NO_FILLS, undefined, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[9], []);
files[14].render = ((source, links) => {
'use strict';
const { NO_FILLS, UNBOUND, chooseLayouts, descend, inLayouts, spill, trace } = runtime;
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, (function (out, given, depth) {
let at = 0;
try {
out = out + "<p>\n  ";
{
const value1 = 0 ?? null;
if (out.length > output.chunk) out = spill(render, out, at = 6);
out = links[0].render(render, out, NO_FILLS, undefined, undefined, value1, descend(render, depth, "Share", at = 6));
}
out = out + "</p>\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
}), NO_FILLS, undefined, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[10], [files[15]]);
files[15].render = ((source, links) => {
'use strict';
const { hasArity, htmlOf, importFrom, importModule, invoke, mergedAttributes, trace } = runtime;
return (function (render, out, fills, attrs, prop0, prop1, depth) {
let at = 0, t0, t1, t2;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $share = prop0 !== undefined ? prop0 : (("share" in Object.prototype ? Object.hasOwn(variables, "share") : "share" in variables) ? variables["share"] : undefined);
let $people = prop1 !== undefined ? prop1 : (("people" in Object.prototype ? Object.hasOwn(variables, "people") : "people" in variables) ? variables["people"] : undefined);
t0 = importModule(modules, source, "money", at = 8);
($share = importFrom(modules, t0, "money", "share", at = 26));
if (attrs === undefined) {
out = out + "<b>";
} else {
out = out + "<b" + mergedAttributes("b", [...(attrs?.entries() ?? [])], at = 40) + ">";
}
out = out + htmlOf((t0 = $share, (t1 = 9, (t2 = $people, (hasArity(t0, 2) ? (at = 46, t0.code(t1, t2)) : invoke(t0, [t1, t2], undefined, "share", at = 46))))), at = 46) + "</b>";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[5], []);
files[16].render = ((source, links) => {
'use strict';
const { NO_FILLS, UNBOUND, catchable, chooseLayouts, descend, findMethod, finishRead, headKey, htmlOf, inLayouts, invokeMethod, isData, isHostObject, makeDict, mergedAttributes, openLoop, slotValue, spill, splitProps, spreadAttributes, strMethodCode, takerOf, trace } = runtime;
const constant1 = strMethodCode("upper", 1);
const constant2 = ["title", "rows"];
const constant6 = (function* (out, given, depth, render, output, page, modules, fills, attrs, layouts, $name, $aside, $teas, $default) {
let at = 0, t0, t1;
try {
out = out + "\n";
out = page.openHead("<head>", out, depth + 0.5, false);
out = page.addHeadItem("<title>" + htmlOf($name, at = 56) + "</title>", out, "title", source);
{
const entries = [["name", "description"], ["content", $name]];
out = page.addHeadItem("<meta" + mergedAttributes("meta", entries, at = 71) + ">", out, headKey("meta", entries), source);
}
out = page.closeHead("</head>", out);
out = out + "\n";
if (takerOf(layouts, "$aside") < 0) {
out = out + "<p slot=\"aside\">Aside</p>";
}
out = out + "\n";
{
const values = splitProps([["title", "Teas"], ["rows", $teas], ["class", makeDict([["wide", true]], at = 200)], ...spreadAttributes(makeDict([["data-n", 1]], at = 224), at = 224)], constant2, at = 149);
if (out.length > output.chunk) out = spill(render, out, at = 149);
out = typeof (t0 = links[0].render(render, out, {
"$default": (function (out, given, depth) {
let at = 149, t0, t1;
try {
let $row$2 = slotValue(given, "row", null);
out = out + htmlOf((t0 = (isHostObject(t0 = $row$2) && isData(t1 = (at = 246, t0.name)) && !("name" in Object.prototype) ? t1 : finishRead(t0, "name", t1, false, at = 246)), (typeof t0 === "string" || (t1 = findMethod(t0, "upper", at = 251)), (typeof t0 === "string" ? (at = 251, constant1(t0)) : invokeMethod(t1, t0, [], undefined, at = 251)))), at = 242) + " " + htmlOf((isHostObject(t0 = $row$2) && isData(t1 = (at = 269, t0.price)) && !("price" in Object.prototype) ? t1 : finishRead(t0, "price", t1, false, at = 269)), at = 265);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
})
}, ...values, descend(render, depth, "Card", at = 149))) === "string" ? t0 : (yield* t0);
}
out = out + "\n<ul id=\"list\">";
chain3: {
let chain3Failure, chain3Place, $_loop_fail_$2 = null;
{
loop4: {
let loop4Items, loop4Index = 0;
let loop4Owes = false;
const loop4Start = "<li id=\"row\">", loop4Joint = "</li><li id=\"row\">";
try {
loop4Items = openLoop(render, $teas, at = 316);
} catch (thrown) {
chain3Failure = catchable(thrown), chain3Place = at, $_loop_fail_$2 = chain3Failure.exception;
break loop4;
}
out = output.hold(out, "loop");
for (; ; loop4Index++) {
let $tea$2;
if (Array.isArray(loop4Items)) {
if (loop4Index >= loop4Items.length) break;
($tea$2 = loop4Items[loop4Index]);
} else {
let loop4Item;
if (loop4Owes) out += "</li>";
loop4Owes = false;
try {
loop4Item = (at = 316, loop4Items.iterator.next());
if (loop4Items.isAsync) loop4Item = (out = output.offer(out), (yield loop4Item));
} catch (thrown) {
chain3Failure = catchable(thrown), chain3Place = at, $_loop_fail_$2 = chain3Failure.exception;
out = output.drop();
break loop4;
}
if (loop4Item.done) break;
($tea$2 = loop4Item.value);
}
out = out + (loop4Owes ? loop4Joint : loop4Start) + htmlOf((isHostObject(t0 = $tea$2) && isData(t1 = (at = 338, t0.name)) && !("name" in Object.prototype) ? t1 : finishRead(t0, "name", t1, false, at = 338)), at = 334);
loop4Owes = true;
if (out.length > output.chunk) out = spill(render, out, at = 316);
}
if (loop4Owes) out += "</li>";
out = output.keep(out);
if (loop4Index > 0) break chain3;
}
}
{
out = out + "<li>None</li>";
break chain3;
}
if (chain3Failure) throw (at = chain3Place, chain3Failure);
}
out = out + "</ul>\n<ul>";
{
const value5 = makeDict([["name", "a"], ["children", [makeDict([["name", "b"], ["children", [makeDict([["name", "c"]], at = 446)]]], at = 419)]]], at = 392) ?? null;
if (out.length > output.chunk) out = spill(render, out, at = 379);
out = typeof (t0 = links[1].render(render, out, NO_FILLS, undefined, value5, descend(render, depth, "Tree", at = 379))) === "string" ? t0 : (yield* t0);
}
out = out + "</ul>\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $note = (("note" in Object.prototype ? Object.hasOwn(variables, "note") : "note" in variables) ? variables["note"] : undefined);
let $name = (("name" in Object.prototype ? Object.hasOwn(variables, "name") : "name" in variables) ? variables["name"] : undefined);
let $teas = (("teas" in Object.prototype ? Object.hasOwn(variables, "teas") : "teas" in variables) ? variables["teas"] : undefined);
let $aside = (("aside" in Object.prototype ? Object.hasOwn(variables, "aside") : "aside" in variables) ? variables["aside"] : undefined);
let $default = (("default" in Object.prototype ? Object.hasOwn(variables, "default") : "default" in variables) ? variables["default"] : undefined);
let $row = (("row" in Object.prototype ? Object.hasOwn(variables, "row") : "row" in variables) ? variables["row"] : undefined);
let $_loop_fail_ = (("_loop_fail_" in Object.prototype ? Object.hasOwn(variables, "_loop_fail_") : "_loop_fail_" in variables) ? variables["_loop_fail_"] : undefined);
let $tea = (("tea" in Object.prototype ? Object.hasOwn(variables, "tea") : "tea" in variables) ? variables["tea"] : undefined);
($note = "from the page");
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, ((out, given, depth) => constant6(out, given, depth, render, output, page, modules, fills, attrs, layouts, $name, $aside, $teas, $default)), {
"$aside": (function (out, given, depth) {
let at = 0;
try {
out = out + "<p slot=\"aside\">Aside</p>";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
})
}, { "note": $note }, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[11], [files[17], files[10]]);
files[17].render = ((source, links) => {
'use strict';
const { builtinCode, builtins, catchable, htmlOf, invoke, mergedAttributes, openLoop, slotNames, spill, trace } = runtime;
const constant1 = builtins.get("sorted");
const constant2 = builtinCode(constant1, 1);
return (function* (render, out, fills, attrs, prop0, prop1, depth) {
let at = 0, t0, t1;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $title = (("title" in Object.prototype ? Object.hasOwn(variables, "title") : "title" in variables) ? variables["title"] : undefined);
let $rows = (("rows" in Object.prototype ? Object.hasOwn(variables, "rows") : "rows" in variables) ? variables["rows"] : undefined);
let $sorted = (("sorted" in Object.prototype ? Object.hasOwn(variables, "sorted") : "sorted" in variables) ? variables["sorted"] : constant1);
let $slots = slotNames(fills);
{
const bound0 = prop0 !== undefined ? prop0 : "";
const bound1 = prop1 !== undefined ? prop1 : [];
($title = bound0);
($rows = bound1);
}
out = page.addStyle("<style>h2[data-phml-s34a4ops] { color: teal }</style>", out);
out = page.addScript("<script>ready()</script>", out);
if (attrs === undefined) {
out = out + "<div class=\"card\" data-phml-s34a4ops>";
} else {
out = out + "<div" + mergedAttributes("div", [["class", "card"], ["data-phml-s34a4ops", ""], ...(attrs?.entries() ?? [])], at = 51) + ">";
}
out = out + "<h2 data-phml-s34a4ops>" + htmlOf($title, at = 76) + " " + htmlOf((t0 = $sorted, (t1 = $slots, (t0 === constant1 ? (at = 88, constant2(t1 ?? null)) : invoke(t0, [t1], undefined, "sorted", at = 88)))), at = 88) + "</h2>";
{
loop4: {
let loop4Items, loop4Index = 0;
loop4Items = openLoop(render, $rows, at = 128);
for (; ; loop4Index++) {
let $row$1;
if (Array.isArray(loop4Items)) {
if (loop4Index >= loop4Items.length) break;
($row$1 = loop4Items[loop4Index]);
} else {
let loop4Item;
loop4Item = (at = 128, loop4Items.iterator.next());
if (loop4Items.isAsync) loop4Item = (out = output.offer(out), (yield loop4Item));
if (loop4Item.done) break;
($row$1 = loop4Item.value);
}
if (fills["$default"] !== undefined) {
const handed = [["row", $row$1]];
out = fills["$default"](out, handed, depth, at = 134);
}
if (out.length > output.chunk) out = spill(render, out, at = 128);
}
}
}
out = out + "</div>";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[4], []);
files[18].render = ((source, links) => {
'use strict';
const { catchable, finishRead, htmlOf, isData, isHostObject, openLoop, spill, trace } = runtime;
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0, t1;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $note = (("note" in Object.prototype ? Object.hasOwn(variables, "note") : "note" in variables) ? variables["note"] : undefined);
let $teas = (("teas" in Object.prototype ? Object.hasOwn(variables, "teas") : "teas" in variables) ? variables["teas"] : undefined);
($note = "from the page");
out = out + "<ul id=\"list\">";
chain1: {
let chain1Failure, chain1Place, $_loop_fail_$1 = null;
{
loop2: {
let loop2Items, loop2Index = 0;
let loop2Owes = false;
const loop2Start = "<li id=\"row\">", loop2Joint = "</li><li id=\"row\">";
try {
loop2Items = openLoop(render, $teas, at = 316);
} catch (thrown) {
chain1Failure = catchable(thrown), chain1Place = at, $_loop_fail_$1 = chain1Failure.exception;
break loop2;
}
out = output.hold(out, "loop");
for (; ; loop2Index++) {
let $tea$1;
if (Array.isArray(loop2Items)) {
if (loop2Index >= loop2Items.length) break;
($tea$1 = loop2Items[loop2Index]);
} else {
let loop2Item;
if (loop2Owes) out += "</li>";
loop2Owes = false;
try {
loop2Item = (at = 316, loop2Items.iterator.next());
if (loop2Items.isAsync) loop2Item = (out = output.offer(out), (yield loop2Item));
} catch (thrown) {
chain1Failure = catchable(thrown), chain1Place = at, $_loop_fail_$1 = chain1Failure.exception;
out = output.drop();
break loop2;
}
if (loop2Item.done) break;
($tea$1 = loop2Item.value);
}
out = out + (loop2Owes ? loop2Joint : loop2Start) + htmlOf((isHostObject(t0 = $tea$1) && isData(t1 = (at = 338, t0.name)) && !("name" in Object.prototype) ? t1 : finishRead(t0, "name", t1, false, at = 338)), at = 334);
loop2Owes = true;
if (out.length > output.chunk) out = spill(render, out, at = 316);
}
if (loop2Owes) out += "</li>";
out = output.keep(out);
if (loop2Index > 0) break chain1;
}
}
{
out = out + "<li>None</li>";
break chain1;
}
if (chain1Failure) throw (at = chain1Place, chain1Failure);
}
out = out + "</ul>";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[11], []);
files[19].render = ((source, links) => {
'use strict';
const { NO_FILLS, SourceModule, Tuple, UNBOUND, chooseLayouts, findMethod, finishRead, hasArity, htmlOf, importAll, importFrom, importModule, inLayouts, invoke, invokeMethod, is, isData, isHostObject, trace, variablesOf } = runtime;
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $tax = (("tax" in Object.prototype ? Object.hasOwn(variables, "tax") : "tax" in variables) ? variables["tax"] : undefined);
let $euros = (("euros" in Object.prototype ? Object.hasOwn(variables, "euros") : "euros" in variables) ? variables["euros"] : undefined);
let $count = (("count" in Object.prototype ? Object.hasOwn(variables, "count") : "count" in variables) ? variables["count"] : undefined);
let $shop = (("shop" in Object.prototype ? Object.hasOwn(variables, "shop") : "shop" in variables) ? variables["shop"] : undefined);
let $RATE = (("RATE" in Object.prototype ? Object.hasOwn(variables, "RATE") : "RATE" in variables) ? variables["RATE"] : undefined);
let $units = (("units" in Object.prototype ? Object.hasOwn(variables, "units") : "units" in variables) ? variables["units"] : undefined);
const module = new SourceModule("__main__").expose([["tax", () => $tax, (value) => { $tax = value; }], ["euros", () => $euros, (value) => { $euros = value; }], ["count", () => $count, (value) => { $count = value; }], ["shop", () => $shop, (value) => { $shop = value; }], ["RATE", () => $RATE, (value) => { $RATE = value; }], ["units", () => $units, (value) => { $units = value; }]]);
t0 = importModule(modules, source, "shop", at = 9);
importAll(modules, t0, "shop", module, at = 9);
t0 = importModule(modules, source, ".shop", at = 28);
($tax = importFrom(modules, t0, ".shop", "tax", at = 46));
t0 = importModule(modules, source, "money", at = 50);
($euros = importFrom(modules, t0, "money", "euros", at = 68));
t0 = importModule(modules, source, "stock", at = 74);
($count = importFrom(modules, t0, "stock", "count", at = 92));
importModule(modules, source, "shop.units", at = 98);
($shop = importModule(modules, source, "shop", at = 98));
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, (function (out, given, depth) {
let at = 0, t0, t1;
try {
out = out + "\n" + htmlOf(new Tuple([$RATE, (isHostObject(t0 = $tax) && isData(t1 = (at = 139, t0.RATE)) && !("RATE" in Object.prototype) ? t1 : finishRead(t0, "RATE", t1, false, at = 139)), invokeMethod(findMethod(t0 = $units, "percent", at = 151), t0, [5], undefined, at = 151), is((isHostObject(t0 = $shop) && isData(t1 = (at = 168, t0.units)) && !("units" in Object.prototype) ? t1 : finishRead(t0, "units", t1, false, at = 168)), $units), (t0 = $euros, (t1 = 123456, (hasArity(t0, 1) ? (at = 184, t0.code(t1)) : invoke(t0, [t1], undefined, "euros", at = 184)))), (t0 = $count, (t1 = "sencha", (hasArity(t0, 1) ? (at = 199, t0.code(t1)) : invoke(t0, [t1], undefined, "count", at = 199))))]), at = 129) + "\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
}), NO_FILLS, variablesOf(module), at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[12], []);
files[20].render = ((source, links) => {
'use strict';
const { htmlOf, trace } = runtime;
return (function (render, out, fills, attrs, depth) {
let at = 0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $site = (("site" in Object.prototype ? Object.hasOwn(variables, "site") : "site" in variables) ? variables["site"] : undefined);
let $note = (("note" in Object.prototype ? Object.hasOwn(variables, "note") : "note" in variables) ? variables["note"] : undefined);
out = output.withDoctype(out);
out = out + "<html>\n<head><title>Shop</title><meta name=\"description\" content=\"Teas\"></head>\n<body><aside>";
out = output.hold(out, "blank");
if (fills["$aside"] !== undefined) {
const handed = undefined;
out = fills["$aside"](out, handed, depth, at = 93);
}
if (output.isBlank(out)) {
out = output.drop();
out = out + "Nothing";
} else out = output.keep(out);
out = out + "</aside><main>";
if (fills["$default"] !== undefined) {
const handed = undefined;
out = fills["$default"](out, handed, depth, at = 140);
}
out = out + "</main><footer>" + htmlOf($site, at = 166) + " " + htmlOf($note, at = 177) + "</footer></body>\n</html>\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[13], []);
files[21].render = ((source, links) => {
'use strict';
const { NO_FILLS, UNBOUND, chooseLayouts, htmlOf, importModule, inLayouts, trace } = runtime;
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $nowhere = (("nowhere" in Object.prototype ? Object.hasOwn(variables, "nowhere") : "nowhere" in variables) ? variables["nowhere"] : undefined);
($nowhere = importModule(modules, source, "nowhere", at = 22));
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, (function (out, given, depth) {
let at = 0;
try {
out = out + "<p>" + htmlOf(1, at = 6) + "</p>\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
}), NO_FILLS, { "nowhere": $nowhere }, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[14], []);
files[22].render = ((source, links) => {
'use strict';
const { htmlOf, trace } = runtime;
return (function (render, out, fills, attrs, depth) {
let at = 0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $site = (("site" in Object.prototype ? Object.hasOwn(variables, "site") : "site" in variables) ? variables["site"] : undefined);
out = out + "<!DOCTYPE html><p>" + htmlOf($site, at = 21) + "</p>\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[15], []);
files[23].render = ((source, links) => {
'use strict';
const { NO_FILLS, Slice, UNBOUND, UserFunction, builtins, chooseLayouts, coroutineCode, findMethod, finishRead, getItem, htmlOf, importFrom, importModule, inLayouts, invoke, invokeMethod, isData, isHostObject, renderFunctionTag, spill, trace } = runtime;
const constant5 = (function* (out, given, depth, render, output, page, modules, fills, attrs, layouts, $teas, $name, $Later, $Menu, $html) {
let at = 0;
try {
out = out + "\n";
{
if (out.length > output.chunk) out = spill(render, out, at = 354);
const props1 = [["teas", $teas]];
let html2 = "";
out = output.hold(out, "whole");
{
if (out.length > output.chunk) out = spill(render, out, at = 373);
const props3 = [];
let html4 = "";
out = output.hold(out, "whole");
out = out + htmlOf($name, at = 383);
html4 = out;
out = output.drop();
html4 = renderFunctionTag("Later", $Later, props3, html4, at = 373);
if (typeof html4 !== "string") html4 = (out = output.offer(out), (yield html4));
out += html4;
}
html2 = out;
out = output.drop();
html2 = renderFunctionTag("Menu", $Menu, props1, html2, at = 354);
if (typeof html2 !== "string") html2 = (out = output.offer(out), (yield html2));
out += html2;
}
out = out + "\n" + htmlOf($html, at = 409) + "\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
const constant6 = builtins.get("__name__");
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $component = (("component" in Object.prototype ? Object.hasOwn(variables, "component") : "component" in variables) ? variables["component"] : undefined);
let $pysx = (("pysx" in Object.prototype ? Object.hasOwn(variables, "pysx") : "pysx" in variables) ? variables["pysx"] : undefined);
let $Menu = (("Menu" in Object.prototype ? Object.hasOwn(variables, "Menu") : "Menu" in variables) ? variables["Menu"] : undefined);
let $Later = (("Later" in Object.prototype ? Object.hasOwn(variables, "Later") : "Later" in variables) ? variables["Later"] : undefined);
let $__name__ = (("__name__" in Object.prototype ? Object.hasOwn(variables, "__name__") : "__name__" in variables) ? variables["__name__"] : constant6);
let $url = (("url" in Object.prototype ? Object.hasOwn(variables, "url") : "url" in variables) ? variables["url"] : undefined);
let $name = (("name" in Object.prototype ? Object.hasOwn(variables, "name") : "name" in variables) ? variables["name"] : undefined);
let $teas = (("teas" in Object.prototype ? Object.hasOwn(variables, "teas") : "teas" in variables) ? variables["teas"] : undefined);
let $html = (("html" in Object.prototype ? Object.hasOwn(variables, "html") : "html" in variables) ? variables["html"] : undefined);
t0 = importModule(modules, source, "pyml", at = 9);
($component = importFrom(modules, t0, "pyml", "component", at = 26));
($pysx = importFrom(modules, t0, "pyml", "pysx", at = 37));
t0 = importModule(modules, source, "menus", at = 42);
($Menu = importFrom(modules, t0, "menus", "Menu", at = 60));
($Later = invoke($component, [new UserFunction("Later", "props", coroutineCode("Later", (async function ($props$1) {
let at = 77, t0, t1;
try {
return invokeMethod(findMethod(t0 = $pysx, "html", at = 112), t0, [invokeMethod(findMethod(t0 = $pysx, "preformatted", at = 118), t0, ["pre", invokeMethod(findMethod(t0 = $pysx, "text", at = 124), t0, [(isHostObject(t0 = $props$1) && isData(t1 = (at = 130, t0.children)) && !("children" in Object.prototype) ? t1 : finishRead(t0, "children", t1, false, at = 130))], undefined, at = 124)], undefined, at = 118)], undefined, at = 112);
} catch (thrown) {
throw trace(thrown, source, at);
}
})), [], null, $__name__)], undefined, undefined, at = 67));
($html = invokeMethod(findMethod(t0 = $pysx, "html", at = 150), t0, ["<!-- pysx -->", invokeMethod(findMethod(t0 = $pysx, "void", at = 177), t0, ["br"], undefined, at = 177), invokeMethod(findMethod(t0 = $pysx, "element", at = 187), t0, ["a", invokeMethod(findMethod(t0 = $pysx, "attribute", at = 191), t0, ["href", "url", $url], undefined, at = 191), invokeMethod(findMethod(t0 = $pysx, "attribute", at = 202), t0, ["title", "plain", $name], undefined, at = 202), invokeMethod(findMethod(t0 = $pysx, "text", at = 215), t0, [invokeMethod(findMethod(t0 = $pysx, "call", at = 215), t0, [$Menu, invokeMethod(findMethod(t0 = $pysx, "prop", at = 222), t0, ["teas", getItem($teas, new Slice(null, 1, null), at = 233)], undefined, at = 222), invokeMethod(findMethod(t0 = $pysx, "text", at = 245), t0, [$name], undefined, at = 245)], undefined, at = 215)], undefined, at = 215)], undefined, at = 187), invokeMethod(findMethod(t0 = $pysx, "element", at = 258), t0, ["script", "greet(", invokeMethod(findMethod(t0 = $pysx, "embed", at = 276), t0, ["js", $name], undefined, at = 276), ", 'Dear ", invokeMethod(findMethod(t0 = $pysx, "embed", at = 292), t0, ["js-string", $name], undefined, at = 292), "')"], undefined, at = 258), invokeMethod(findMethod(t0 = $pysx, "element", at = 308), t0, ["style", "a { color: ", invokeMethod(findMethod(t0 = $pysx, "embed", at = 330), t0, ["css", $name], undefined, at = 330), " }"], undefined, at = 308)], undefined, at = 150));
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, ((out, given, depth) => constant5(out, given, depth, render, output, page, modules, fills, attrs, layouts, $teas, $name, $Later, $Menu, $html)), NO_FILLS, { "component": $component, "pysx": $pysx, "Menu": $Menu, "Later": $Later, "html": $html }, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[16], []);
files[24].render = ((source, links) => {
'use strict';
const { ContextManager, Dict, Ellipsis, NO_FILLS, Slice, Tuple, UNBOUND, UserFunction, add, and, annotate, asPythonError, ascii, assertionError, buildClass, builtinCode, builtins, catchable, checkedText, chooseLayouts, delegate, deleteAttribute, deleteItem, eachOf, eq, exceptionMatches, findMethod, finishRead, floordiv, format, formatter, ge, generatorCode, getAttribute, getAttributeOrNone, getItem, gt, handledInFinally, handling, hasArity, htmlOf, iadd, iand, ifloordiv, ilshift, imatmul, imod, importModule, imul, inLayouts, invert, invoke, invokeItem, invokeMethod, ior, ipow, irshift, is, isData, isHostObject, isIn, isTrue, isub, iter, iterate, itruediv, ixor, le, lshift, lt, makeDict, makeFloat, makeGenerator, makeKeywords, makeSet, matchClass, matchMapping, matchSequence, matmul, mod, mul, ne, neg, openCountedLoop, openLoop, or, pos, pow, raise, raisedWhileHandling, repr, reraise, rshift, setAttribute, setDisplay, setItem, shownToExit, spill, spreadEntries, spreadItems, str, strMethodCode, sub, trace, truediv, unbound, unpack, unpackWithStar, xor } = runtime;
const constant1 = makeFloat(2);
const constant4 = builtins.get("len");
const constant5 = builtinCode(constant4, 1);
const constant6 = formatter(">5");
const constant7 = strMethodCode("title", 1);
const constant8 = strMethodCode("split", 2);
const constant15 = builtins.get("list");
const constant16 = builtinCode(constant15, 1);
const constant17 = builtins.get("sum");
const constant18 = builtinCode(constant17, 1);
const constant28 = builtins.get("ValueError");
const constant29 = builtinCode(constant28, 1);
const constant44 = builtins.get("repr");
const constant45 = builtinCode(constant44, 1);
const constant48 = (function* (out, given, depth, render, output, page, modules, fills, attrs, layouts, $shown, $repr, $enumerate, $numbers) {
let at = 0, t0, t1;
try {
out = out + "\n";
{
loop41: {
let loop41Items, loop41Index = 0;
let loop41Owes = false;
const loop41Start = "<p>", loop41Joint = "</p><p>";
loop41Items = openLoop(render, $shown, at = 1966);
for (; ; loop41Index++) {
let $line$2;
if (Array.isArray(loop41Items)) {
if (loop41Index >= loop41Items.length) break;
($line$2 = loop41Items[loop41Index]);
} else {
let loop41Item;
if (loop41Owes) out += "</p>";
loop41Owes = false;
loop41Item = (at = 1966, loop41Items.iterator.next());
if (loop41Items.isAsync) loop41Item = (out = output.offer(out), (yield loop41Item));
if (loop41Item.done) break;
($line$2 = loop41Item.value);
}
out = out + (loop41Owes ? loop41Joint : loop41Start) + htmlOf($line$2, at = 1976);
loop41Owes = true;
if (out.length > output.chunk) out = spill(render, out, at = 1966);
}
if (loop41Owes) out += "</p>";
}
}
out = out + "\n";
chain42: {
let chain42Failure, chain42Place, $_loop_fail_$2 = null;
{
loop43: {
let loop43Items, loop43Index = 0;
try {
loop43Items = openLoop(render, truediv(1, 0, at = 2005), at = 2005);
} catch (thrown) {
chain42Failure = catchable(thrown), chain42Place = at, $_loop_fail_$2 = chain42Failure.exception;
break loop43;
}
out = output.hold(out, "loop");
for (; ; loop43Index++) {
let $n$2;
if (Array.isArray(loop43Items)) {
if (loop43Index >= loop43Items.length) break;
($n$2 = loop43Items[loop43Index]);
} else {
let loop43Item;
try {
loop43Item = (at = 2005, loop43Items.iterator.next());
if (loop43Items.isAsync) loop43Item = (out = output.offer(out), (yield loop43Item));
} catch (thrown) {
chain42Failure = catchable(thrown), chain42Place = at, $_loop_fail_$2 = chain42Failure.exception;
out = output.drop();
break loop43;
}
if (loop43Item.done) break;
($n$2 = loop43Item.value);
}
out = out + htmlOf($n$2, at = 2015);
if (out.length > output.chunk) out = spill(render, out, at = 2005);
}
out = output.keep(out);
if (loop43Index > 0) break chain42;
}
}
{
out = out + "<p>" + htmlOf((t0 = $repr, (t1 = $_loop_fail_$2, (t0 === constant44 ? (at = 2037, constant45(t1 ?? null)) : invoke(t0, [t1], undefined, "repr", at = 2037)))), at = 2037) + "</p>";
break chain42;
}
if (chain42Failure) throw (at = chain42Place, chain42Failure);
}
out = out + "\n";
{
loop47: {
let loop47Items, loop47Index = 0;
let loop47Owes = false;
const loop47Start = "<p>", loop47Joint = "</p><p>";
loop47Items = openCountedLoop(render, $enumerate, $numbers, 1, at = 2079);
for (; ; loop47Index++) {
let $i$2, $n$2;
if (Array.isArray(loop47Items)) {
if (loop47Index >= loop47Items.length) break;
($i$2 = loop47Index + 1), ($n$2 = loop47Items[loop47Index]);
} else {
let loop47Item;
if (loop47Owes) out += "</p>";
loop47Owes = false;
loop47Item = (at = 2079, loop47Items.iterator.next());
if (loop47Items.isAsync) loop47Item = (out = output.offer(out), (yield loop47Item));
if (loop47Item.done) break;
(t0 = unpack(loop47Item.value, 2, at = 2071), ($i$2 = t0[0]), ($n$2 = t0[1]));
}
out = out + (loop47Owes ? loop47Joint : loop47Start) + htmlOf($i$2, at = 2105) + " " + htmlOf($n$2, at = 2113);
loop47Owes = true;
if (out.length > output.chunk) out = spill(render, out, at = 2079);
}
if (loop47Owes) out += "</p>";
}
}
out = out + "\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
const constant49 = builtins.get("__name__");
const constant50 = builtins.get("abs");
const constant51 = builtins.get("sorted");
const constant52 = builtins.get("AssertionError");
const constant53 = builtins.get("NameError");
const constant54 = builtins.get("enumerate");
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0, t1, t2, t3;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $shown = (("shown" in Object.prototype ? Object.hasOwn(variables, "shown") : "shown" in variables) ? variables["shown"] : undefined);
let $show = (("show" in Object.prototype ? Object.hasOwn(variables, "show") : "show" in variables) ? variables["show"] : undefined);
let $__name__ = (("__name__" in Object.prototype ? Object.hasOwn(variables, "__name__") : "__name__" in variables) ? variables["__name__"] : constant49);
let $numbers = (("numbers" in Object.prototype ? Object.hasOwn(variables, "numbers") : "numbers" in variables) ? variables["numbers"] : undefined);
let $a = (("a" in Object.prototype ? Object.hasOwn(variables, "a") : "a" in variables) ? variables["a"] : undefined);
let $b = (("b" in Object.prototype ? Object.hasOwn(variables, "b") : "b" in variables) ? variables["b"] : undefined);
let $c = (("c" in Object.prototype ? Object.hasOwn(variables, "c") : "c" in variables) ? variables["c"] : undefined);
let $first = (("first" in Object.prototype ? Object.hasOwn(variables, "first") : "first" in variables) ? variables["first"] : undefined);
let $rest = (("rest" in Object.prototype ? Object.hasOwn(variables, "rest") : "rest" in variables) ? variables["rest"] : undefined);
let $table = (("table" in Object.prototype ? Object.hasOwn(variables, "table") : "table" in variables) ? variables["table"] : undefined);
let $len = (("len" in Object.prototype ? Object.hasOwn(variables, "len") : "len" in variables) ? variables["len"] : constant4);
let $tea = (("tea" in Object.prototype ? Object.hasOwn(variables, "tea") : "tea" in variables) ? variables["tea"] : undefined);
let $abs = (("abs" in Object.prototype ? Object.hasOwn(variables, "abs") : "abs" in variables) ? variables["abs"] : constant50);
let $same = (("same" in Object.prototype ? Object.hasOwn(variables, "same") : "same" in variables) ? variables["same"] : undefined);
let $Box = (("Box" in Object.prototype ? Object.hasOwn(variables, "Box") : "Box" in variables) ? variables["Box"] : undefined);
let $size = (("size" in Object.prototype ? Object.hasOwn(variables, "size") : "size" in variables) ? variables["size"] : undefined);
let $__matmul__ = (("__matmul__" in Object.prototype ? Object.hasOwn(variables, "__matmul__") : "__matmul__" in variables) ? variables["__matmul__"] : undefined);
let $__enter__ = (("__enter__" in Object.prototype ? Object.hasOwn(variables, "__enter__") : "__enter__" in variables) ? variables["__enter__"] : undefined);
let $__exit__ = (("__exit__" in Object.prototype ? Object.hasOwn(variables, "__exit__") : "__exit__" in variables) ? variables["__exit__"] : undefined);
let $box = (("box" in Object.prototype ? Object.hasOwn(variables, "box") : "box" in variables) ? variables["box"] : undefined);
let $inner = (("inner" in Object.prototype ? Object.hasOwn(variables, "inner") : "inner" in variables) ? variables["inner"] : undefined);
let $outer = (("outer" in Object.prototype ? Object.hasOwn(variables, "outer") : "outer" in variables) ? variables["outer"] : undefined);
let $list = (("list" in Object.prototype ? Object.hasOwn(variables, "list") : "list" in variables) ? variables["list"] : constant15);
let $sum = (("sum" in Object.prototype ? Object.hasOwn(variables, "sum") : "sum" in variables) ? variables["sum"] : constant17);
let $sorted = (("sorted" in Object.prototype ? Object.hasOwn(variables, "sorted") : "sorted" in variables) ? variables["sorted"] : constant51);
let $subject = (("subject" in Object.prototype ? Object.hasOwn(variables, "subject") : "subject" in variables) ? variables["subject"] : undefined);
let $x = (("x" in Object.prototype ? Object.hasOwn(variables, "x") : "x" in variables) ? variables["x"] : undefined);
let $careful = (("careful" in Object.prototype ? Object.hasOwn(variables, "careful") : "careful" in variables) ? variables["careful"] : undefined);
let $AssertionError = (("AssertionError" in Object.prototype ? Object.hasOwn(variables, "AssertionError") : "AssertionError" in variables) ? variables["AssertionError"] : constant52);
let $ValueError = (("ValueError" in Object.prototype ? Object.hasOwn(variables, "ValueError") : "ValueError" in variables) ? variables["ValueError"] : constant28);
let $again = (("again" in Object.prototype ? Object.hasOwn(variables, "again") : "again" in variables) ? variables["again"] : undefined);
let $early = (("early" in Object.prototype ? Object.hasOwn(variables, "early") : "early" in variables) ? variables["early"] : undefined);
let $attempt = (("attempt" in Object.prototype ? Object.hasOwn(variables, "attempt") : "attempt" in variables) ? variables["attempt"] : undefined);
let $NameError = (("NameError" in Object.prototype ? Object.hasOwn(variables, "NameError") : "NameError" in variables) ? variables["NameError"] : constant53);
let $error = (("error" in Object.prototype ? Object.hasOwn(variables, "error") : "error" in variables) ? variables["error"] : undefined);
let $repr = (("repr" in Object.prototype ? Object.hasOwn(variables, "repr") : "repr" in variables) ? variables["repr"] : constant44);
let $enumerate = (("enumerate" in Object.prototype ? Object.hasOwn(variables, "enumerate") : "enumerate" in variables) ? variables["enumerate"] : constant54);
let $line = (("line" in Object.prototype ? Object.hasOwn(variables, "line") : "line" in variables) ? variables["line"] : undefined);
let $_loop_fail_ = (("_loop_fail_" in Object.prototype ? Object.hasOwn(variables, "_loop_fail_") : "_loop_fail_" in variables) ? variables["_loop_fail_"] : undefined);
let $n = (("n" in Object.prototype ? Object.hasOwn(variables, "n") : "n" in variables) ? variables["n"] : undefined);
let $i = (("i" in Object.prototype ? Object.hasOwn(variables, "i") : "i" in variables) ? variables["i"] : undefined);
($shown = []);
($show = new UserFunction("show", "*values, **named", (function ($values$1, $named$1) {
let at = 20, t0;
try {
$values$1 = new Tuple($values$1);
$named$1 = new Dict($named$1);
invokeMethod(findMethod(t0 = $shown, "append", at = 58), t0, [new Tuple([$values$1, $named$1])], undefined, at = 58);
} catch (thrown) {
throw trace(thrown, source, at);
}
}), [], null, $__name__));
(t0 = new Tuple([getItem($numbers, 0, at = 90), getItem($numbers, 1, at = 102)]), (t1 = unpack(t0, 2, at = 83), ($a = t1[0]), ($b = t1[1])), t0);
invoke($show, [add($a, $b, at = 118), sub($a, $b, at = 125), mul($a, $b, at = 132), truediv($a, $b, at = 139), floordiv($a, $b, at = 146), mod($a, $b, at = 154), pow($a, $b, at = 161), lshift($a, $b, at = 169), rshift($a, $b, at = 177), and($a, $b, at = 185), or($a, $b, at = 192), xor($a, $b, at = 199), neg($a, at = 206), pos($a, at = 210), invert($a, at = 214), (!isTrue($a, at = 222)), constant1, pow(2, 70, at = 230)], undefined, "show", at = 113);
invoke($show, [eq($a, $b, at = 244), ne($a, $b, at = 252), lt($a, $b, at = 260), le($a, $b, at = 267), gt($a, $b, at = 275), ge($a, $b, at = 282), is($a, $b), isIn($a, $numbers, at = 298), Ellipsis, getItem($numbers, new Slice(null, null, (-1)), at = 317), setDisplay([$a, $b], false, at = 332), setDisplay([1, 2, 3], true, at = 340), (at = 351, (function (first) {
let at = 351;
try {
const result = makeSet([]);
let $n$1 = UNBOUND;
for (const item2 of iterate(first, at = 363)) {
($n$1 = item2);
result.add($n$1, at = 352);
at = 363;
}
return result;
} catch (thrown) {
throw trace(thrown, source, at);
}
})($numbers))], undefined, "show", at = 239);
($c = $a);
($c = iadd($c, $b, at = 379));
($c = isub($c, 1, at = 387));
($c = imul($c, $b, at = 395));
($c = ifloordiv($c, 2, at = 403));
($c = imod($c, 7, at = 412));
($c = ipow($c, 2, at = 420));
($c = ilshift($c, 3, at = 429));
($c = irshift($c, 1, at = 438));
($c = iand($c, 255, at = 447));
($c = ior($c, 1, at = 457));
($c = ixor($c, 2, at = 465));
($c = itruediv($c, 2, at = 473));
(t0 = $numbers, (t1 = unpackWithStar(t0, 2, 1, at = 480), ($first = t1[0]), ($rest = t1[1])), t0);
($table = makeDict([["a", 1], ...spreadEntries((at = 522, (function (first) {
let at = 522;
try {
const result = new Dict();
let $n$1 = UNBOUND;
for (const item3 of iterate(first, at = 537)) {
($n$1 = item3);
result.set($n$1, $n$1, at = 523);
at = 537;
}
return result;
} catch (thrown) {
throw trace(thrown, source, at);
}
})($numbers)), at = 522)], at = 511));
(t0 = $c, (t1 = t0, setItem($table, "b", t1, at = 547)), t0);
deleteItem($table, "a", at = 566);
invoke($show, [$first, ...spreadItems($rest, at = 589), $table], makeKeywords([...spreadEntries(makeDict([["k", (t0 = $len, (t1 = $rest, (t0 === constant4 ? (at = 611, constant5(t1 ?? null)) : invoke(t0, [t1], undefined, "len", at = 611))))]], at = 605), at = 605)], at = 605), "show", at = 577);
invoke($show, [checkedText((constant6($a, at = 630) + " " + format($c, checkedText(("." + format($b, "", at = 641) + "f"), at = 638), at = 637) + " " + format(repr((isHostObject(t0 = $tea) && isData(t1 = (at = 652, t0.name)) && !("name" in Object.prototype) ? t1 : finishRead(t0, "name", t1, false, at = 652)), at = 647), "", at = 647) + " " + format(ascii("é", at = 660), "", at = 660) + " " + format(str($a, at = 668), "", at = 668)), at = 628), (t0 = (isHostObject(t0 = $tea) && isData(t1 = (at = 680, t0.name)) && !("name" in Object.prototype) ? t1 : finishRead(t0, "name", t1, false, at = 680)), (typeof t0 === "string" || (t1 = findMethod(t0, "title", at = 685)), (typeof t0 === "string" ? (at = 685, constant7(t0)) : invokeMethod(t1, t0, [], undefined, at = 685)))), (isHostObject(t0 = $tea) && isData(t1 = (at = 698, t0.missing)) && !("missing" in Object.prototype) ? t1 : finishRead(t0, "missing", t1, false, at = 698)), invokeItem(t0 = makeDict([["f", $abs]], at = 707), getItem(t0, "f", at = 707), [(-1)], undefined, at = 707), (t0 = getItem($tea, "name", at = 728), (typeof t0 === "string" || (t1 = findMethod(t0, "split", at = 740)), (t2 = "n", (typeof t0 === "string" ? (at = 740, constant8(t0, t2 ?? null)) : invokeMethod(t1, t0, [t2], undefined, at = 740)))))], undefined, "show", at = 623);
{
const $T$1 = invoke(getAttribute(importModule(modules, source, "typing", at = 762), "_parameter", at = 762), ["TypeVar", "T", null, null], undefined, undefined, at = 762);
($same = new UserFunction("same", "value", (function ($value$2) {
let at = 753;
try {
return $value$2;
} catch (thrown) {
throw trace(thrown, source, at);
}
}), [], null, $__name__));
}
(t0 = $show, (t1 = (t1 = $same, (t2 = 1, (hasArity(t1, 1) ? (at = 803, t1.code(t2)) : invoke(t1, [t2], undefined, "same", at = 803)))), (hasArity(t0, 1) ? (at = 798, t0.code(t1)) : invoke(t0, [t1], undefined, "show", at = 798))));
($Box = buildClass("Box", [], undefined, (function (namespace9, cell10) {
let at = 813, t0;
try {
namespace9.set("__module__", $__name__);
namespace9.set("__qualname__", "Box");
namespace9.set("__doc__", null);
(annotate(namespace9, "size", "int"), (t0 = 0, namespace9.set("size", t0), t0));
namespace9.set("__matmul__", new UserFunction("Box.__matmul__", "self, other", (function ($self$2, $other$2) {
let at = 846;
try {
return $other$2;
} catch (thrown) {
throw trace(thrown, source, at);
}
}), [], null, $__name__));
namespace9.set("__enter__", new UserFunction("Box.__enter__", "self", (function ($self$2) {
let at = 900;
try {
return $self$2;
} catch (thrown) {
throw trace(thrown, source, at);
}
}), [], null, $__name__));
namespace9.set("__exit__", new UserFunction("Box.__exit__", "self, *error", (function ($self$2, $error$2) {
let at = 945, t0, t1;
try {
$error$2 = new Tuple($error$2);
(t0 = $show, (t1 = "closed", (hasArity(t0, 1) ? (at = 981, t0.code(t1)) : invoke(t0, [t1], undefined, "show", at = 981))));
} catch (thrown) {
throw trace(thrown, source, at);
}
}), [], null, $__name__));
} catch (thrown) {
throw trace(thrown, source, at);
}
}), at = 813));
{
const manager11 = new ContextManager((t0 = $Box, (hasArity(t0, 0) ? (at = 1001, t0.code()) : invoke(t0, [], undefined, "Box", at = 1001))), false, at = 1001);
let value13;
value13 = (at = 1001, manager11.enter());
let failed12 = false;
try {
($box = value13);
(t0 = matmul($box, 3, at = 1030), (t1 = t0, setAttribute($box, "size", t1, at = 1019)), t0);
(t0 = (t0 = $Box, (hasArity(t0, 0) ? (at = 1054, t0.code()) : invoke(t0, [], undefined, "Box", at = 1054))), (t1 = t0, setAttribute($box, "other", t1, at = 1042)), t0);
(t0 = $box, t1 = "other", t2 = imatmul(getAttributeOrNone(t0, t1, at = 1064), 4, at = 1064), setAttribute(t0, t1, t2, at = 1064), t2);
(t0 = $show, (t1 = getAttributeOrNone($box, "size", at = 1092), (t2 = (isHostObject(t2 = $box) && isData(t3 = (at = 1102, t2.other)) && !("other" in Object.prototype) ? t3 : finishRead(t2, "other", t3, false, at = 1102)), (hasArity(t0, 2) ? (at = 1083, t0.code(t1, t2)) : invoke(t0, [t1, t2], undefined, "show", at = 1083)))));
deleteAttribute($box, "size", at = 1117);
}
catch (thrown) {
failed12 = true;
const failure = asPythonError(thrown), place = at;
const error = shownToExit(failure);
try {
let outer14 = handling.error;
handling.error = error;
try {
if (!isTrue((at = 1001, manager11.exit(error)))) throw (at = place, error);
} catch (later) {
throw raisedWhileHandling(later, error);
}
finally {
handling.error = outer14;
}
}
finally { if (failure !== error) throw (at = place, failure); }
}
finally {
if (!failed12) (at = 1001, manager11.exit());
}
}
($inner = new UserFunction("inner", "", generatorCode("inner", (function* () {
let at = 1127;
try {
(yield 1);
} catch (thrown) {
throw trace(thrown, source, at);
}
})), [], null, $__name__));
($outer = new UserFunction("outer", "", generatorCode("outer", (function* () {
let at = 1152, t0;
try {
(yield* delegate((t0 = $inner, (hasArity(t0, 0) ? (at = 1180, t0.code()) : invoke(t0, [], undefined, "inner", at = 1180))), at = 1169));
} catch (thrown) {
throw trace(thrown, source, at);
}
})), [], null, $__name__));
(t0 = $show, (t1 = (t1 = $list, (t2 = (t2 = $outer, (hasArity(t2, 0) ? (at = 1198, t2.code()) : invoke(t2, [], undefined, "outer", at = 1198))), (t1 === constant15 ? (at = 1193, constant16(t2 ?? null)) : invoke(t1, [t2], undefined, "list", at = 1193)))), (t2 = (t2 = $sum, (t3 = makeGenerator("<genexpr>", eachOf(iter($numbers, at = 1223), (() => {
let $n$1 = UNBOUND;
return (function (item) {
let at = 1211;
try {
($n$1 = item);
return $n$1;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})())), (t2 === constant17 ? (at = 1208, constant18(t3 ?? null)) : invoke(t2, [t3], undefined, "sum", at = 1208)))), (t3 = invoke($sorted, [$numbers], makeKeywords([["key", new UserFunction("<lambda>", "n", (function ($n$1) {
let at = 1253;
try {
return neg($n$1, at = 1263);
} catch (thrown) {
throw trace(thrown, source, at);
}
}), [], null, $__name__)]], at = 1253), "sorted", at = 1233), (hasArity(t0, 3) ? (at = 1188, t0.code(t1, t2, t3)) : invoke(t0, [t1, t2, t3], undefined, "show", at = 1188))))));
for (const item19 of iterate([[1, 2], makeDict([["k", 1]], at = 1293), $box, null], at = 1284)) {
($subject = item19);
t0 = $subject;
match20: {
{
let captured$x;
if (((t1 = matchSequence(t0, 2, 1, at = 1347)) !== undefined && (true && (captured$x = t1[0], true)) && true && true) && (($x = captured$x), true)) {
(t1 = $show, (t2 = "sequence", (t3 = $x, (hasArity(t1, 2) ? (at = 1356, t1.code(t2, t3)) : invoke(t1, [t2, t3], undefined, "show", at = 1356)))));
break match20;
}
}
{
let captured$x;
if (((t1 = matchMapping(t0, ["k"], false, at = 1389)) !== undefined && (true && (captured$x = t1[0], true)) && true) && (($x = captured$x), true)) {
(t1 = $show, (t2 = "mapping", (t3 = $x, (hasArity(t1, 2) ? (at = 1399, t1.code(t2, t3)) : invoke(t1, [t2, t3], undefined, "show", at = 1399)))));
break match20;
}
}
{
let captured$x;
if (((t1 = matchClass(t0, $Box, 0, ["size"], at = 1431)) !== undefined && (true && (captured$x = t1[0], true)) && true) && (($x = captured$x), true)) {
(t1 = $show, (t2 = "box", (t3 = $x, (hasArity(t1, 2) ? (at = 1444, t1.code(t2, t3)) : invoke(t1, [t2, t3], undefined, "show", at = 1444)))));
break match20;
}
}
{
if ((true && true)) {
(t1 = $show, (t2 = "other", (hasArity(t1, 1) ? (at = 1475, t1.code(t2)) : invoke(t1, [t2], undefined, "show", at = 1475))));
break match20;
}
}
}
at = 1284;
}
($careful = new UserFunction("careful", "", (function () {
let at = 1490, t0, t1;
try {
let $error$1 = UNBOUND;
handled21: {
try {
{
let pending30;
try {
handled24: {
try {
if (!isTrue(lt($a, 0, at = 1546), at = 1546)) throw assertionError(["positive"], at = 1539);
} catch (thrown) {
const error25 = catchable(thrown), place26 = at;
let outer27 = handling.error;
handling.error = error25;
try {
if (exceptionMatches(error25.exception, $AssertionError, at = 1579)) {
($error$1 = error25.exception);
try {
throw raise((t0 = $ValueError, (t1 = "bad", (t0 === constant28 ? (at = 1622, constant29(t1 ?? null)) : invoke(t0, [t1], undefined, "ValueError", at = 1622)))), ($error$1 !== UNBOUND ? $error$1 : unbound("error", "local", at = 1645)) ?? null, at = 1616);
} finally {
($error$1 = UNBOUND);
}
break handled24;
}
} catch (later) {
throw raisedWhileHandling(later, error25);
}
finally {
handling.error = outer27;
}
throw (at = place26, error25);
}
}
} catch (thrown) {
throw (pending30 = asPythonError(thrown));
}
finally {
const place32 = at, error31 = handledInFinally(pending30);
try {
let outer33 = handling.error;
handling.error = error31;
try {
(t0 = $show, (t1 = "finally", (hasArity(t0, 1) ? (at = 1680, t0.code(t1)) : invoke(t0, [t1], undefined, "show", at = 1680))));
} catch (later) {
throw raisedWhileHandling(later, error31);
}
finally {
handling.error = outer33;
}
} finally {
if (pending30 && pending30 !== error31) throw (at = place32, pending30);
}
at = place32;
}
}
} catch (thrown) {
const error22 = catchable(thrown), place23 = at;
let outer34 = handling.error;
handling.error = error22;
try {
if (exceptionMatches(error22.exception, $ValueError, at = 1707)) {
(t0 = $again, (hasArity(t0, 0) ? (at = 1727, t0.code()) : invoke(t0, [], undefined, "again", at = 1727)));
break handled21;
}
} catch (later) {
throw raisedWhileHandling(later, error22);
}
finally {
handling.error = outer34;
}
throw (at = place23, error22);
}
}
} catch (thrown) {
throw trace(thrown, source, at);
}
}), [], null, $__name__));
($again = new UserFunction("again", "", (function () {
let at = 1735;
try {
throw reraise(at = 1752);
} catch (thrown) {
throw trace(thrown, source, at);
}
}), [], null, $__name__));
($early = new UserFunction("early", "", (function () {
let at = 1758, t0, t1;
try {
let $late$1 = UNBOUND;
(t0 = $show, (t1 = ($late$1 !== UNBOUND ? $late$1 : unbound("late", "local", at = 1780)), (hasArity(t0, 1) ? (at = 1775, t0.code(t1)) : invoke(t0, [t1], undefined, "show", at = 1775))));
($late$1 = 1);
} catch (thrown) {
throw trace(thrown, source, at);
}
}), [], null, $__name__));
for (const item35 of iterate(new Tuple([$careful, $early]), at = 1814)) {
($attempt = item35);
handled36: {
try {
(t0 = $attempt, (hasArity(t0, 0) ? (at = 1847, t0.code()) : invoke(t0, [], undefined, "attempt", at = 1847)));
} catch (thrown) {
const error37 = catchable(thrown), place38 = at;
let outer39 = handling.error;
handling.error = error37;
try {
if (exceptionMatches(error37.exception, new Tuple([$ValueError, $NameError]), at = 1868)) {
($error = error37.exception);
try {
(t0 = $show, (t1 = $error, (t2 = (isHostObject(t2 = $error) && isData(t3 = (at = 1928, t2.__cause__)) && !("__cause__" in Object.prototype) ? t3 : finishRead(t2, "__cause__", t3, false, at = 1928)), (hasArity(t0, 2) ? (at = 1910, t0.code(t1, t2)) : invoke(t0, [t1, t2], undefined, "show", at = 1910)))));
} finally {
($error = null);
}
break handled36;
}
} catch (later) {
throw raisedWhileHandling(later, error37);
}
finally {
handling.error = outer39;
}
throw (at = place38, error37);
}
}
at = 1814;
}
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, ((out, given, depth) => constant48(out, given, depth, render, output, page, modules, fills, attrs, layouts, $shown, $repr, $enumerate, $numbers)), NO_FILLS, { "shown": $shown, "show": $show, "a": $a, "b": $b, "c": $c, "first": $first, "rest": $rest, "table": $table, "same": $same, "Box": $Box, "box": $box, "inner": $inner, "outer": $outer, "subject": $subject, "x": $x, "careful": $careful, "again": $again, "early": $early, "attempt": $attempt, "error": $error }, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[17], []);
files[25].render = ((source, links) => {
'use strict';
const { NO_FILLS, UNBOUND, UserFunction, append, asyncGeneratorCode, awaitable, builtinCode, builtins, catchable, chooseLayouts, coroutineCode, findMethod, hasArity, htmlOf, importModule, inLayouts, invoke, invokeMethod, iterate, iterateAsync, keepingAllowance, makeAsyncGenerator, mul, openLoop, spill, trace, unbound } = runtime;
const constant1 = builtins.get("range");
const constant2 = builtinCode(constant1, 1);
const constant6 = builtins.get("sum");
const constant9 = builtinCode(constant6, 1);
const constant12 = (function* (out, given, depth, render, output, page, modules, fills, attrs, layouts, $later, $ticks, $total) {
let at = 0, t0, t1;
try {
out = out + "\n<p>Before</p>";
{
const html = htmlOf((out = output.offer(out), (yield awaitable((t0 = $later, (t1 = "after", (hasArity(t0, 1) ? (at = 302, t0.code(t1)) : invoke(t0, [t1], undefined, "later", at = 302)))), at = 296))), at = 296);
out += html;
}
{
loop11: {
let loop11Items, loop11Index = 0;
let loop11Owes = false;
const loop11Start = "<i>", loop11Joint = "</i><i>";
loop11Items = openLoop(render, (t0 = $ticks, (hasArity(t0, 0) ? (at = 333, t0.code()) : invoke(t0, [], undefined, "ticks", at = 333))), at = 333);
for (; ; loop11Index++) {
let $n$2;
if (Array.isArray(loop11Items)) {
if (loop11Index >= loop11Items.length) break;
($n$2 = loop11Items[loop11Index]);
} else {
let loop11Item;
if (loop11Owes) out += "</i>";
loop11Owes = false;
loop11Item = (at = 333, loop11Items.iterator.next());
if (loop11Items.isAsync) loop11Item = (out = output.offer(out), (yield loop11Item));
if (loop11Item.done) break;
($n$2 = loop11Item.value);
}
out = out + (loop11Owes ? loop11Joint : loop11Start) + htmlOf($n$2, at = 345);
loop11Owes = true;
if (out.length > output.chunk) out = spill(render, out, at = 333);
}
if (loop11Owes) out += "</i>";
}
}
{
const html = htmlOf((out = output.offer(out), (yield awaitable((t0 = $total, (hasArity(t0, 0) ? (at = 362, t0.code()) : invoke(t0, [], undefined, "total", at = 362))), at = 356))), at = 356);
out += html;
}
out = out + "\n";
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
const constant13 = builtins.get("__name__");
return (function* (render, out, fills, attrs, depth) {
let at = 0, t0;
try {
const { output, page, environment: { modules } } = render;
const variables = render.variables;
let $asyncio = (("asyncio" in Object.prototype ? Object.hasOwn(variables, "asyncio") : "asyncio" in variables) ? variables["asyncio"] : undefined);
let $later = (("later" in Object.prototype ? Object.hasOwn(variables, "later") : "later" in variables) ? variables["later"] : undefined);
let $__name__ = (("__name__" in Object.prototype ? Object.hasOwn(variables, "__name__") : "__name__" in variables) ? variables["__name__"] : constant13);
let $ticks = (("ticks" in Object.prototype ? Object.hasOwn(variables, "ticks") : "ticks" in variables) ? variables["ticks"] : undefined);
let $range = (("range" in Object.prototype ? Object.hasOwn(variables, "range") : "range" in variables) ? variables["range"] : constant1);
let $total = (("total" in Object.prototype ? Object.hasOwn(variables, "total") : "total" in variables) ? variables["total"] : undefined);
let $sum = (("sum" in Object.prototype ? Object.hasOwn(variables, "sum") : "sum" in variables) ? variables["sum"] : constant6);
let $n = (("n" in Object.prototype ? Object.hasOwn(variables, "n") : "n" in variables) ? variables["n"] : undefined);
($asyncio = importModule(modules, source, "asyncio", at = 9));
($later = new UserFunction("later", "value", coroutineCode("later", (async function ($value$1) {
let at = 24, t0;
try {
(await keepingAllowance(awaitable(invokeMethod(findMethod(t0 = $asyncio, "sleep", at = 66), t0, [0], undefined, at = 66), at = 52)));
return $value$1;
} catch (thrown) {
throw trace(thrown, source, at);
}
})), [], null, $__name__));
($ticks = new UserFunction("ticks", "", asyncGeneratorCode("ticks", (async function* () {
let at = 92, t0, t1;
try {
let $n$1 = UNBOUND;
for (const item3 of iterate((t0 = $range, (t1 = 3, (t0 === constant1 ? (at = 124, constant2(t1 ?? null)) : invoke(t0, [t1], undefined, "range", at = 124)))), at = 124)) {
($n$1 = item3);
(yield (await keepingAllowance(awaitable((t0 = $later, (t1 = ($n$1 !== UNBOUND ? $n$1 : unbound("n", "local", at = 160)), (hasArity(t0, 1) ? (at = 154, t0.code(t1)) : invoke(t0, [t1], undefined, "later", at = 154)))), at = 148))));
at = 124;
}
} catch (thrown) {
throw trace(thrown, source, at);
}
})), [], null, $__name__));
($total = new UserFunction("total", "", coroutineCode("total", (async function () {
let at = 163, t0, t1;
try {
let $doubled$1 = UNBOUND;
($doubled$1 = makeAsyncGenerator("total.<locals>.<genexpr>", (async function* (first) {
let at = 196;
try {
let $n$2 = UNBOUND;
for (const iterator5 = iterateAsync(first, at = 218); ; ) {
const item4 = (await keepingAllowance((at = 218, iterator5.next())));
if (item4.done) break;
($n$2 = item4.value);
yield mul($n$2, 2, at = 197);
}
} catch (thrown) {
throw trace(thrown, source, at);
}
})((t0 = $ticks, (hasArity(t0, 0) ? (at = 218, t0.code()) : invoke(t0, [], undefined, "ticks", at = 218))))));
return (t0 = $sum, (t1 = (await keepingAllowance((at = 242, (async function (first) {
let at = 242;
try {
const result = [];
let $n$2 = UNBOUND;
for (const iterator8 = iterateAsync(first, at = 260); ; ) {
const item7 = (await keepingAllowance((at = 260, iterator8.next())));
if (item7.done) break;
($n$2 = item7.value);
append(result, $n$2, at = 242);
}
return result;
} catch (thrown) {
throw trace(thrown, source, at);
}
})(($doubled$1 !== UNBOUND ? $doubled$1 : unbound("doubled", "local", at = 260)))))), (t0 === constant6 ? (at = 238, constant9(t1 ?? null)) : invoke(t0, [t1], undefined, "sum", at = 238))));
} catch (thrown) {
throw trace(thrown, source, at);
}
})), [], null, $__name__));
const layouts = chooseLayouts(render, UNBOUND, at = 0);
out = typeof (t0 = inLayouts(render, out, layouts, ((out, given, depth) => constant12(out, given, depth, render, output, page, modules, fills, attrs, layouts, $later, $ticks, $total)), NO_FILLS, { "asyncio": $asyncio, "later": $later, "ticks": $ticks, "total": $total }, at = 0)) === "string" ? t0 : (yield* t0);
return out;
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[18], []);
files[26].render = ((source, links) => {
'use strict';
const { UNBOUND, UserFunction, checkedText, floordiv, formatter, trace, truediv, unbound } = runtime;
const constant1 = formatter(",.2f");
return (function (modules, module) {
let at = 0;
try {
let $euros = UNBOUND;
let $__name__ = module.name;
let $share = UNBOUND;
let $__doc__ = null;
module.expose([["euros", () => $euros, (value) => { $euros = value; }], ["__name__", () => $__name__, (value) => { $__name__ = value; }], ["share", () => $share, (value) => { $share = value; }], ["__doc__", () => $__doc__, (value) => { $__doc__ = value; }]]);
($euros = new UserFunction("euros", "cents", (function ($cents$1) {
let at = 0;
try {
return checkedText(("€" + constant1(truediv($cents$1, 100, at = 33), at = 32)), at = 29);
} catch (thrown) {
throw trace(thrown, source, at);
}
}), [], null, ($__name__ !== UNBOUND ? $__name__ : unbound("__name__", "module", at = 0))));
($share = new UserFunction("share", "total, people", (function ($total$1, $people$1) {
let at = 53;
try {
return floordiv($total$1, $people$1, at = 90);
} catch (thrown) {
throw trace(thrown, source, at);
}
}), [], null, ($__name__ !== UNBOUND ? $__name__ : unbound("__name__", "module", at = 53))));
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[19], []);
files[27].render = ((source, links) => {
'use strict';
const { UNBOUND, importFrom, importModule, trace } = runtime;
return (function (modules, module) {
let at = 0, t0;
try {
let $RATE = UNBOUND;
let $__all__ = UNBOUND;
let $__doc__ = null;
module.expose([["RATE", () => $RATE, (value) => { $RATE = value; }], ["__all__", () => $__all__, (value) => { $__all__ = value; }], ["__doc__", () => $__doc__, (value) => { $__doc__ = value; }]]);
t0 = importModule(modules, source, ".tax", at = 0);
($RATE = importFrom(modules, t0, ".tax", "RATE", at = 17));
($__all__ = ["RATE", "units"]);
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[20], []);
files[28].render = ((source, links) => {
'use strict';
const { UNBOUND, hasArity, importFrom, importModule, invoke, trace, unbound } = runtime;
return (function (modules, module) {
let at = 0, t0, t1;
try {
let $percent = UNBOUND;
let $RATE = UNBOUND;
let $__doc__ = null;
module.expose([["percent", () => $percent, (value) => { $percent = value; }], ["RATE", () => $RATE, (value) => { $RATE = value; }], ["__doc__", () => $__doc__, (value) => { $__doc__ = value; }]]);
t0 = importModule(modules, source, "shop.units", at = 0);
($percent = importFrom(modules, t0, "shop.units", "percent", at = 23));
($RATE = (t0 = ($percent !== UNBOUND ? $percent : unbound("percent", "module", at = 38)), (t1 = 20, (hasArity(t0, 1) ? (at = 38, t0.code(t1)) : invoke(t0, [t1], undefined, "percent", at = 38)))));
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[21], []);
files[29].render = ((source, links) => {
'use strict';
const { UNBOUND, UserFunction, trace, truediv, unbound } = runtime;
return (function (modules, module) {
let at = 0;
try {
let $percent = UNBOUND;
let $__name__ = module.name;
let $__doc__ = null;
module.expose([["percent", () => $percent, (value) => { $percent = value; }], ["__name__", () => $__name__, (value) => { $__name__ = value; }], ["__doc__", () => $__doc__, (value) => { $__doc__ = value; }]]);
($percent = new UserFunction("percent", "n", (function ($n$1) {
let at = 0;
try {
return truediv($n$1, 100, at = 27);
} catch (thrown) {
throw trace(thrown, source, at);
}
}), [], null, ($__name__ !== UNBOUND ? $__name__ : unbound("__name__", "module", at = 0))));
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[22], []);
files[30].render = ((source, links) => {
'use strict';
const { UNBOUND, UserFunction, append, builtinCode, builtins, eq, findMethod, finishRead, importFrom, importModule, invoke, invokeMethod, isData, isHostObject, isTrue, iterate, trace, unbound, unpack } = runtime;
const constant1 = builtins.get("enumerate");
const constant2 = builtinCode(constant1, 1);
return (function (modules, module) {
let at = 0, t0;
try {
let $pysx = UNBOUND;
let $component = UNBOUND;
let $Props = UNBOUND;
let $Menu = UNBOUND;
let $enumerate = constant1;
let $__name__ = module.name;
let $__doc__ = null;
module.expose([["pysx", () => $pysx, (value) => { $pysx = value; }], ["component", () => $component, (value) => { $component = value; }], ["Props", () => $Props, (value) => { $Props = value; }], ["Menu", () => $Menu, (value) => { $Menu = value; }], ["enumerate", () => $enumerate, (value) => { $enumerate = value; }], ["__name__", () => $__name__, (value) => { $__name__ = value; }], ["__doc__", () => $__doc__, (value) => { $__doc__ = value; }]]);
t0 = importModule(modules, source, "pyml", at = 0);
($pysx = importFrom(modules, t0, "pyml", "pysx", at = 17));
($component = importFrom(modules, t0, "pyml", "component", at = 23));
($Props = importFrom(modules, t0, "pyml", "Props", at = 34));
($Menu = invoke(($component !== UNBOUND ? $component : unbound("component", "module", at = 42)), [new UserFunction("Menu", "props", (function ($props$1) {
let at = 52, t0, t1, t2;
try {
return invokeMethod(findMethod(t0 = ($pysx !== UNBOUND ? $pysx : unbound("pysx", "module", at = 87)), "html", at = 87), t0, [invokeMethod(findMethod(t0 = ($pysx !== UNBOUND ? $pysx : unbound("pysx", "module", at = 102)), "element", at = 102), t0, ["ul", invokeMethod(findMethod(t0 = ($pysx !== UNBOUND ? $pysx : unbound("pysx", "module", at = 119)), "attribute", at = 119), t0, ["class", "plain", "menu"], undefined, at = 119), (at = 146, (function (first) {
let at = 146, t0, t1;
try {
const result = [];
let $i$2 = UNBOUND, $tea$2 = UNBOUND;
for (const item3 of iterate(first, at = 160)) {
(t0 = unpack(item3, 2, at = 150), ($i$2 = t0[0]), ($tea$2 = t0[1]));
append(result, [invokeMethod(findMethod(t0 = ($pysx !== UNBOUND ? $pysx : unbound("pysx", "module", at = 200)), "element", at = 200), t0, ["li", invokeMethod(findMethod(t0 = ($pysx !== UNBOUND ? $pysx : unbound("pysx", "module", at = 205)), "attribute", at = 205), t0, ["data-rank", "enumerated", $i$2], undefined, at = 205), (isTrue(eq($i$2, 0, at = 222), at = 222) ? [invokeMethod(findMethod(t0 = ($pysx !== UNBOUND ? $pysx : unbound("pysx", "module", at = 231)), "element", at = 231), t0, ["b", invokeMethod(findMethod(t0 = ($pysx !== UNBOUND ? $pysx : unbound("pysx", "module", at = 235)), "text", at = 235), t0, [(isHostObject(t0 = $tea$2) && isData(t1 = (at = 239, t0.name)) && !("name" in Object.prototype) ? t1 : finishRead(t0, "name", t1, false, at = 239))], undefined, at = 235)], undefined, at = 231)] : [invokeMethod(findMethod(t0 = ($pysx !== UNBOUND ? $pysx : unbound("pysx", "module", at = 255)), "text", at = 255), t0, [(isHostObject(t0 = $tea$2) && isData(t1 = (at = 259, t0.name)) && !("name" in Object.prototype) ? t1 : finishRead(t0, "name", t1, false, at = 259))], undefined, at = 255)])], undefined, at = 200)], at = 146);
at = 160;
}
return result;
} catch (thrown) {
throw trace(thrown, source, at);
}
})((t0 = ($enumerate !== UNBOUND ? $enumerate : unbound("enumerate", "module", at = 160)), (t1 = (isHostObject(t1 = $props$1) && isData(t2 = (at = 176, t1.teas)) && !("teas" in Object.prototype) ? t2 : finishRead(t1, "teas", t2, false, at = 176)), (t0 === constant1 ? (at = 160, constant2(t1 ?? null)) : invoke(t0, [t1], undefined, "enumerate", at = 160))))))], undefined, at = 102), invokeMethod(findMethod(t0 = ($pysx !== UNBOUND ? $pysx : unbound("pysx", "module", at = 300)), "text", at = 300), t0, [(isHostObject(t0 = $props$1) && isData(t1 = (at = 306, t0.children)) && !("children" in Object.prototype) ? t1 : finishRead(t0, "children", t1, false, at = 306))], undefined, at = 300)], undefined, at = 87);
} catch (thrown) {
throw trace(thrown, source, at);
}
}), [], null, ($__name__ !== UNBOUND ? $__name__ : unbound("__name__", "module", at = 52)))], undefined, undefined, at = 42));
} catch (thrown) {
throw trace(thrown, source, at);
}
});
})(sources[23], []);
export default {
version: 1,
roots: ["/app/views"],
scopes: ["/app/lib"],
views: new Map([
["/app/views/admin/index.phml", { source: sources[0], render: files[0].render, assembles: true, layouts: [{ render: files[1].render, slots: [] }, { render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/admin/layout.phml", { source: sources[1], render: files[3].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], asLayout: [{ render: files[1].render, slots: [] }, { render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/builtins.phml", { source: sources[2], render: files[4].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/chosen.phml", { source: sources[3], render: files[5].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/components/card.phml", { source: sources[4], render: files[6].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], asLayout: [{ render: files[7].render, slots: [] }, { render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/components/share.phml", { source: sources[5], render: files[8].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/components/tree.phml", { source: sources[6], render: files[9].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/computed.phml", { source: sources[7], render: files[11].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/contexts.phml", { source: sources[8], render: files[12].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/docs/index.phml", { source: sources[9], render: files[13].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/failing.phml", { source: sources[10], render: files[14].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/home.phml", { source: sources[11], render: files[16].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([["list", { render: files[18].render, assembles: false }], ["row", {"reason":"the fragment \"row\" is inside a loop, so it is not one element, and it needs the variables of the loop. Use an id outside the loop","offset":299}]]) }],
["/app/views/imports.phml", { source: sources[12], render: files[19].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/layout.phml", { source: sources[13], render: files[20].render, assembles: false, layouts: [], asLayout: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/no-module.phml", { source: sources[14], render: files[21].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/plain.html", { source: sources[15], render: files[22].render, assembles: false, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/pysx.phml", { source: sources[16], render: files[23].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/python.phml", { source: sources[17], render: files[24].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
["/app/views/slow.phml", { source: sources[18], render: files[25].render, assembles: true, layouts: [{ render: files[2].render, slots: ["$aside"] }], fragments: new Map([]) }],
]),
modules: new Map([
["/app/lib/money.py", files[26].render],
["/app/views/shop/__init__.py", files[27].render],
["/app/views/shop/tax.py", files[28].render],
["/app/views/shop/units.py", files[29].render],
["/app/lib/menus.pyxp", files[30].render],
]),
kinds: new Map([
["/app/lib/money.py", "file"],
["/app/views/shop", "directory"],
["/app/views/shop/__init__.py", "file"],
["/app/views/shop/tax.py", "file"],
["/app/views/shop/units.py", "file"],
["/app/views", "directory"],
["/app/lib/menus.pyxp", "file"],
]),
builtins: new Map([
["__future__", builtin0],
["abc", builtin1],
["bisect", builtin2],
["contextlib", builtin3],
["copy", builtin4],
["functools", builtin5],
["heapq", builtin6],
["html", builtin7],
["itertools", builtin8],
["json", builtin9],
["json.decoder", builtin10],
["math", builtin11],
["operator", builtin12],
["random", builtin13],
["re", builtin14],
["string", builtin15],
["textwrap", builtin16],
["urllib", builtin17],
["urllib.parse", builtin18],
["collections", builtin19],
["collections.abc", builtin20],
["dataclasses", builtin21],
["datetime", builtin22],
["enum", builtin23],
["typing", builtin24],
["zoneinfo", builtin25],
["pyml", builtin26],
["asyncio", builtin27],
]),
};
