import { Engine } from 'phml';

const plainEngine = new Engine({ strict: true });

/** The outcome of the last line of `code` in phml: its repr, or `raises Type: message`. */
export async function outcome(code, locals = {}, engine = plainEngine) {
  const lines = code.split('\n');
  const last = lines.pop();
  const template = `<python>\n${[...lines, `outcome_ = (${last}\n)`].join('\n')}\n</python>{{ safe(repr(outcome_)) }}`;
  try {
    return await engine.renderString(template, locals);
  } catch (error) {
    if (error.code !== 'PYTHON_EXCEPTION') throw error;
    return `raises ${error.cause.name}: ${error.cause.message}`.replace(/: $/, '');
  }
}
