import { loadPyodide } from 'pyodide';

const OUTCOME = `
import ast

def outcome(code):
    *statements, last = ast.parse(code).body
    scope = {"__name__": "__main__"}
    try:
        exec(compile(ast.Module(statements, []), "case", "exec"), scope)
        return repr(eval(compile(ast.Expression(last.value), "case", "eval"), scope))
    except BaseException as error:
        return f"raises {type(error).__name__}: {error}".removesuffix(": ")

outcome
`;

/** Real CPython, as the oracle: gives a function from code to the outcome of its last line. */
export async function loadCPython(pyodide) {
  pyodide ??= await loadPyodide();
  pyodide.runPython('import warnings; warnings.simplefilter("ignore")');
  return pyodide.runPython(OUTCOME);
}
