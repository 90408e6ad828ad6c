package org.beamcheck.acceptance;

import io.cucumber.core.resource.ClasspathScanner;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The step forms, read from the step definitions themselves. */
public final class Vocabulary {
  private static final List<String> KEYWORDS = List.of("Given", "When", "Then");
  private static final List<Form> FORMS = scan();

  /** One step form, with placeholders in braces. */
  public record Form(String keyword, String phrase, String example) {}

  private Vocabulary() {}

  public static List<Form> forms() {
    return FORMS;
  }

  /** The form that shares the most words with the text, misspelt ones counting half. */
  static Form nearest(String text) {
    List<String> words = words(text);
    return FORMS.stream()
        .max(Comparator.comparingDouble(form -> likeness(words, form)))
        .orElseThrow();
  }

  private static double likeness(List<String> typed, Form form) {
    List<String> words = words(form.phrase().replaceAll("\\{value}", ""));
    List<String> all = Stream.concat(words.stream(), words(form.example()).stream()).toList();
    double score = 0;
    for (String word : typed) {
      String stem = word.substring(0, Math.min(word.length(), 3));
      score +=
          all.contains(word)
              ? word.length()
              : all.stream().anyMatch(w -> w.startsWith(stem)) ? word.length() / 2.0 : 0;
    }
    return score - words.stream().filter(word -> !typed.contains(word)).count();
  }

  private static List<String> words(String text) {
    return Pattern.compile("[a-z]+")
        .matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .map(match -> match.group())
        .distinct()
        .toList();
  }

  private static List<Form> scan() {
    return new ClasspathScanner(Vocabulary.class::getClassLoader)
        .scanForClassesInPackage(FeatureRunner.GLUE).stream()
            .flatMap(type -> Stream.of(type.getMethods()))
            .distinct()
            .flatMap(Vocabulary::formsOf)
            .sorted(
                Comparator.comparing((Form form) -> KEYWORDS.indexOf(form.keyword()))
                    .thenComparing(Form::phrase))
            .toList();
  }

  private static Stream<Form> formsOf(Method method) {
    Example annotation = method.getAnnotation(Example.class);
    String example = annotation == null ? "" : annotation.value();
    return Stream.of(
            Stream.of(method.getAnnotationsByType(Given.class))
                .map(step -> new Form("Given", step.value(), example)),
            Stream.of(method.getAnnotationsByType(When.class))
                .map(step -> new Form("When", step.value(), example)),
            Stream.of(method.getAnnotationsByType(Then.class))
                .map(step -> new Form("Then", step.value(), example)))
        .flatMap(forms -> forms);
  }
}
