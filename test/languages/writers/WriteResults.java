import java.io.File;
import java.util.*;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.*;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.population.Population;
import org.moeaframework.core.variable.*;
import org.moeaframework.problem.AbstractProblem;

/** Has MOEA Framework save populations into the current folder, and prints what each file truly holds. */
public class WriteResults {
  static class Made extends AbstractProblem {
    final Variable variable;
    final Constraint[] constraints;

    Made(Variable variable, Constraint... constraints) {
      super(1, 2, constraints.length);
      this.variable = variable;
      this.constraints = constraints;
    }

    public Solution newSolution() {
      Solution solution = new Solution(1, 2, constraints.length);
      solution.setVariable(0, variable.copy());
      solution.setObjective(1, new Maximize("net gain"));
      for (int i = 0; i < constraints.length; i++) solution.setConstraint(i, constraints[i].copy());
      return solution;
    }

    public void evaluate(Solution solution) {
      Random random = new Random(solution.getVariable(0).encode().hashCode() * 7919L);
      for (int i = 0; i < 2; i++) solution.setObjectiveValue(i, random.nextDouble());
      for (int i = 0; i < constraints.length; i++) solution.setConstraintValue(i, random.nextInt(5));
    }
  }

  static String truth(String file, Made problem) throws Exception {
    NSGAII algorithm = new NSGAII(problem);
    algorithm.run(100);
    Population population = algorithm.getPopulation();
    population.save(new File(file));
    List<String> rows = new ArrayList<>();
    List<Boolean> feasible = new ArrayList<>();
    for (Solution solution : population) {
      rows.add(Arrays.toString(solution.getObjectiveValues()));
      feasible.add(solution.isFeasible());
    }
    return String.format(
        "{\"file\": \"%s\", \"rows\": %s, \"feasible\": %s, \"senses\": [\"min\", \"max\"], \"digits\": 16}",
        file, rows, problem.constraints.length > 0 ? feasible : null);
  }

  public static void main(String[] args) throws Exception {
    org.moeaframework.core.PRNG.setSeed(1);
    System.out.println(
        List.of(
            truth("permutation.set", new Made(new Permutation(6))),
            truth("subset.set", new Made(new Subset(0, 4, 8), new LessThanOrEqual(2.0))),
            truth("binary.set", new Made(new BinaryVariable(12), new GreaterThan("a, b", 1.0), new NotEqual(3.0))),
            truth("real.set", new Made(new RealVariable(0, 1), new Between(1.0, 3.0), new Outside(2.0, 2.5))),
            truth("integer.set", new Made(new BinaryIntegerVariable(0, 99), new Equal(1.0)))));
  }
}
