package org.beamcheck.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.beamcheck.input.BadInputException;
import org.beamcheck.input.Limits;
import org.beamcheck.input.Suggestions;
import org.beamcheck.math.Rational;

/** Evaluates one expression, within a budget that no nesting of sums can stretch. */
final class Evaluator {
  /** Functions whose second argument names a variable of their first. */
  static final Map<String, Integer> BINDERS = Map.of("sum", 4, "integral", 4, "at", 3, "rate", 2);

  private static final long BUDGET = 3_000_000;

  /** An operation on fractions costs about the square of their length in such units. */
  private static final int BITS_PER_UNIT = 256;

  private long spent;

  Measure evaluate(Syntax syntax, Scope scope) {
    Measure result = compute(syntax, scope);
    long units = result.value().bitLength() / BITS_PER_UNIT;
    spent += 1 + units * units;
    Limits.require(spent, BUDGET, "operations in one expression");
    return result;
  }

  private Measure compute(Syntax syntax, Scope scope) {
    if (syntax instanceof Syntax.Constant constant) {
      return constant.value();
    }
    if (syntax instanceof Syntax.Name name) {
      return variable(name.name(), scope);
    }
    return syntax instanceof Syntax.Call call
        ? call(call.name(), call.arguments(), scope)
        : chain((Syntax.Chain) syntax, scope);
  }

  private static Measure variable(String name, Scope scope) {
    if (name.equals("pi")) {
      return Functions.PI;
    }
    return scope
        .variable(name)
        .orElseThrow(() -> new BadInputException(Suggestions.unknown("name", name, scope.names())));
  }

  private Measure chain(Syntax.Chain chain, Scope scope) {
    Measure left = evaluate(chain.operands().get(0), scope);
    boolean comparing = Parser.COMPARISONS.contains(chain.operators().get(0));
    for (int i = 0; i < chain.operators().size(); i++) {
      String operator = chain.operators().get(i);
      if (operator.equals(left.signum() == 0 ? "and" : "or")) {
        return truth(left.signum() != 0);
      }
      Measure right = evaluate(chain.operands().get(i + 1), scope);
      if (comparing && !compare(operator, left.minus(right).signum())) {
        return truth(false);
      }
      left = comparing ? right : combine(operator, left, right);
    }
    return comparing ? truth(true) : left;
  }

  private static Measure combine(String operator, Measure left, Measure right) {
    return switch (operator) {
      case "+" -> left.plus(right);
      case "-" -> left.minus(right);
      case "*" -> left.times(right);
      case "/" -> left.dividedBy(right);
      case "^" -> Powers.raise(left, right);
      default -> truth(right.signum() != 0);
    };
  }

  private static boolean compare(String operator, int order) {
    return switch (operator) {
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "=" -> order == 0;
      default -> order != 0;
    };
  }

  private static Measure truth(boolean holds) {
    return Measure.of(holds ? Rational.ONE : Rational.ZERO);
  }

  private Measure call(String name, List<Syntax> arguments, Scope scope) {
    if (name.equals("-")) {
      return evaluate(arguments.get(0), scope).negate();
    }
    if (name.equals("if")) {
      Expression.requireArguments(name, 3, arguments.size());
      return evaluate(
          arguments.get(evaluate(arguments.get(0), scope).signum() != 0 ? 1 : 2), scope);
    }
    Integer count = BINDERS.get(name);
    if (count != null) {
      Expression.requireArguments(name, count, arguments.size());
      return bind(name, arguments, scope);
    }
    List<Measure> values = arguments.stream().map(each -> evaluate(each, scope)).toList();
    return Functions.call(name, values)
        .or(() -> scope.call(name, values))
        .orElseThrow(
            () -> {
              List<String> known = new ArrayList<>(Functions.NAMES);
              known.addAll(scope.names());
              return new BadInputException(Suggestions.unknown("function", name, known));
            });
  }

  private Measure bind(String name, List<Syntax> arguments, Scope scope) {
    if (!(arguments.get(1) instanceof Syntax.Name variable)) {
      throw new BadInputException("the second argument of " + name + " must be a variable");
    }
    UnaryOperator<Measure> body =
        value -> evaluate(arguments.get(0), scope.with(variable.name(), value));
    if (name.equals("rate")) {
      return Calculus.rate(body, evaluate(variable, scope));
    }
    Measure from = evaluate(arguments.get(2), scope);
    return switch (name) {
      case "at" -> body.apply(from);
      case "sum" -> Calculus.sum(body, from, evaluate(arguments.get(3), scope));
      default -> Calculus.integral(body, from, evaluate(arguments.get(3), scope));
    };
  }
}
