import { messageOf, SetupError } from "../../base/errors.ts";

export interface Solver {
  /** "sat", "unsat", "unknown" or an error message, for SMT-LIB assertions in a context of their own. */
  check(script: string, seconds: number): Promise<string>;
  close(): Promise<void>;
}

/** Z3 is 35 MB of WebAssembly, and is loaded only here. */
export async function startSolver(): Promise<Solver> {
  const z3 = await import("z3-solver").catch((error: unknown) => {
    throw new SetupError(`prove needs the z3-solver package (npm install z3-solver): ${messageOf(error)}`);
  });
  const { Z3, em } = await z3.init();
  const answers = new Map([
    [z3.Z3_lbool.Z3_L_TRUE, "sat"],
    [z3.Z3_lbool.Z3_L_FALSE, "unsat"],
  ]);
  return {
    // Not eval_smtlib2_string: it parses on another thread, by when its text may have been overwritten.
    async check(script, seconds) {
      const config = Z3.mk_config();
      Z3.set_param_value(config, "timeout", String(Math.ceil(1000 * seconds)));
      const context = Z3.mk_context(config);
      Z3.del_config(config);
      const solver = Z3.mk_simple_solver(context);
      Z3.solver_inc_ref(context, solver);
      try {
        Z3.solver_from_string(context, solver, script);
        const error = Z3.get_error_code(context);
        if (error !== z3.Z3_error_code.Z3_OK) return Z3.get_error_msg(context, error).trim();
        return answers.get(await Z3.solver_check(context, solver)) ?? "unknown";
      } finally {
        Z3.solver_dec_ref(context, solver);
        Z3.del_context(context);
      }
    },
    close: () => z3.killThreads(em),
  };
}
