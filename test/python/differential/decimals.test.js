// Random uses of decimal and statistics, which must give in phml what they give in CPython.
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { againstCPython } from './agrees.js';
import { code, float, listed, oneOf, optional, smallInt } from './sources.js';

const agrees = againstCPython();
const between = (min, max) => fc.integer({ min, max });

/** Few digits, so that ties, carries and exact results are common. */
const digits = (maxLength) => fc.string({ unit: oneOf(...'00011245599'), minLength: 1, maxLength });
const sign = oneOf('', '', '-');
const price = code`D("${sign}${between(0, 999)}.${digits(3)}")`;
const finite = fc.oneof(
  price,
  code`D("${sign}${digits(4)}e${between(-5, 5)}")`,
  code`D("${sign}${digits(35)}e${between(-45, 20)}")`,
);
const special = code`D("${sign}${oneOf('Inf', 'NaN', 'sNaN', 'NaN1234', '0', '0.00', '0e4', '1', '1.00', '10')}")`;
const decimal = fc.oneof({ arbitrary: finite, weight: 4 }, special);
const operand = fc.oneof({ arbitrary: decimal, weight: 4 }, smallInt);

const rounding = code`ROUND_${oneOf('UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN', '05UP')}`;
const range = optional(code`, Emin=${between(-12, 0)}, Emax=${between(9, 14)}, clamp=${between(0, 1)}`);
const contextWith = (limits) =>
  fc.oneof(
    oneOf('Context()'),
    code`Context(prec=${oneOf(1, 2, 3, 5, 9)}, rounding=${rounding}, traps=[]${limits})`,
    code`Context(prec=${oneOf(28, 50)}, rounding=${rounding}, traps=[])`,
  );
const context = contextWith(range);

/** Compiling costs more than calculating, so each run has many expressions. Each has a context, with its flags, to itself. */
const program = (expression, contexts = context) => code`from decimal import *
from statistics import *
import math
D = Decimal
def attempt(context, action):
    with localcontext(context) as context:
        try: return repr(action()), [signal.__name__ for signal in context.flags if context.flags[signal]]
        except (ArithmeticError, ValueError) as error: return type(error).__name__, str(error)
[${fc.array(code`attempt(${contexts}, lambda: ${expression})`, { minLength: 12, maxLength: 12 })}]`;

const agreesOn = (expression, contexts) => agrees(program(expression, contexts), 25);

describe('decimal', () => {
  test('operators', () =>
    agreesOn(
      fc.oneof(
        code`${decimal} ${oneOf('+', '-', '*', '/', '//', '%')} ${operand}`,
        code`${operand} ${oneOf('+', '-', '*', '/')} ${decimal}`,
        code`${oneOf('-', '+', 'abs')}(${decimal})`,
        code`divmod(${decimal}, ${operand})`,
      ),
    ));

  test('comparisons, and hashes that go with them', () =>
    agreesOn(
      fc.oneof(
        code`${decimal} ${oneOf('==', '!=', '<', '<=', '>', '>=')} ${fc.oneof(operand, float)}`,
        code`[hash(D(x)) == hash(x) for x in [${float}] if x == x]`,
        code`[len({x, float(x), int(x), x.normalize()}) for x in [${price}]]`,
      ),
    ));

  test('rounding', () =>
    agreesOn(
      fc.oneof(
        code`${decimal}.quantize(${fc.oneof(code`D("1e${between(-6, 3)}")`, decimal)}${optional(code`, ${rounding}`)})`,
        code`${decimal}.to_integral_${oneOf('value', 'exact')}(${optional(rounding)})`,
        code`round(${decimal}, ${smallInt})`,
        code`${oneOf('round', 'int', 'float', 'bool', 'str', 'math.floor', 'math.ceil', 'math.trunc')}(${decimal})`,
      ),
    ));

  test('methods', () => {
    const unary = `normalize sqrt next_plus next_minus as_tuple as_integer_ratio adjusted to_eng_string copy_abs
      copy_negate is_finite is_nan is_zero is_signed is_normal is_subnormal`.split(/\s+/);
    return agreesOn(
      fc.oneof(
        { arbitrary: code`${decimal}.${oneOf(...unary)}()`, weight: 3 },
        code`${decimal}.${oneOf('max', 'min', 'compare', 'copy_sign', 'same_quantum', 'scaleb')}(${operand})`,
        code`${decimal}.fma(${operand}, ${operand})`,
        code`(D(${float}), D(${decimal}.as_tuple()), getcontext().create_decimal(${decimal}))`,
      ),
    );
  });

  test('powers and logarithms', () =>
    agreesOn(
      fc.oneof(
        code`${decimal} ** ${fc.oneof(between(-400, 400), smallInt, special)}`,
        code`${decimal} ** ${price}`,
        code`${decimal}.${oneOf('exp', 'ln', 'log10')}()`,
        code`pow(D(${between(-99, 99)}), ${smallInt}, ${operand})`,
      ),
      // CPython rounds some powers that underflow twice.
      contextWith(oneOf('')),
    ));

  // Pyodide lacks the module that CPython leaves `#`, `_` and bad specs to.
  test('formatting', () => {
    const padding = optional(fc.oneof(code`${oneOf('<', '*>', '^', '=', '0=')}`));
    const flags = code`${optional(oneOf('+', ' ', '-'))}`;
    const rest = code`${optional(oneOf(','))}${optional(code`.${between(0, 8)}`)}${optional(oneOf(...'eEfFgG%'))}`;
    const spec = fc.oneof(
      code`${padding}${flags}${optional(between(1, 18))}${rest}`,
      code`${flags}0${between(1, 18)}${rest}`,
    );
    return agreesOn(
      fc.oneof(
        { arbitrary: code`format(${decimal}, "${spec}")`, weight: 5 },
        code`"%${oneOf('.2f', 'd', 's', 'g')}" % ${finite}`,
      ),
    );
  });
});

describe('statistics', () => {
  const measured = fc.oneof(between(-20, 99), code`(${between(-9999, 9999)} / 100)`);
  const dataWith = (decimals) =>
    fc.oneof(code`[${listed(between(0, 9), 9)}]`, code`[${listed(measured, 7)}]`, code`[${listed(decimals, 6)}]`);
  const data = dataWith(fc.oneof(price, smallInt));
  const contexts = oneOf('Context()', 'Context(prec=4)');
  // The flags of a context tell of steps on the way, which are not CPython's.
  const agreesInValue = (expression) => agreesOn(code`(${expression}, getcontext().clear_flags())`, contexts);

  test('averages', () => {
    const names = 'mean fmean median median_low median_high median_grouped mode multimode'.split(' ');
    return agreesInValue(
      fc.oneof(
        { arbitrary: code`${oneOf(...names)}(${data})`, weight: 4 },
        code`mean([${listed(float, 4)}])`,
        code`harmonic_mean(map(abs, ${dataWith(price)}))`,
        code`round(geometric_mean(map(abs, ${data})), 10)`,
        code`quantiles(${data}, n=${between(0, 6)}, method="${oneOf('inclusive', 'exclusive')}")`,
      ),
    );
  });

  test('spread', () => {
    const name = oneOf('variance', 'pvariance', 'stdev', 'pstdev');
    return agreesInValue(
      fc.oneof(code`${name}(${data}${optional(code`, ${smallInt}`)})`, code`${name}([${listed(float, 4)}])`),
    );
  });

  test('two series', () => {
    const pairs = code`*zip((1, 2), ${listed(code`(${measured}, ${measured})`, 6)})`;
    return agreesInValue(
      fc.oneof(
        code`${oneOf('covariance', 'correlation', 'linear_regression', 'fmean')}(${pairs})`,
        code`correlation(${pairs}, method="ranked")`,
        code`linear_regression(${pairs}, proportional=True)`,
        code`harmonic_mean(*[list(map(abs, series)) for series in [${pairs}]])`,
      ),
    );
  });
});
